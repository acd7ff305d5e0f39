import { foldName } from "../../core/names.ts";
import { InputError, toSkipped } from "../../core/notice.ts";
import { parseUnit } from "../../core/units.ts";
import { withWords } from "../../core/vocabulary.ts";
import { beyondWorldFloods } from "../../formats/meaning/possible.ts";
import { readEnvelope } from "../../formats/sites/read-envelope.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import { analyseBounded, boundedWork } from "../../hydrology/bounded/analyse.ts";
import { BOUNDED_DEFAULTS, LIFTS } from "../../hydrology/bounded/options.ts";
import { GENERATORS } from "../../kernel/bounded.ts";
import { defineAnalysis } from "../shared/analysis.ts";
import {
  choiceOption,
  integerOption,
  listOption,
  numberOption,
  readingOptions,
  sitesOption,
  textOption,
} from "../shared/options.ts";
import { readingWarnings, readSeries } from "../shared/read-series.ts";
import { refuse, wordsIn } from "./words.ts";

export const bounded = defineAnalysis({
  name: "bounded",
  text: (lang) => wordsIn(lang).command,
  files: { least: 0, series: true },
  options: {
    envelope: sitesOption(),
    sites: sitesOption(),
    site: textOption({ placeholder: "NAME" }),
    area: numberOption({ above: 0, max: 1e15, placeholder: "KM2" }),
    limit: numberOption({ above: 0, max: 1e15, placeholder: "Q" }),
    lower: listOption(numberOption(), { least: 3, most: 3, placeholder: "LOCATION,SCALE,SHAPE" }),
    lowry: numberOption({ above: 0, default: BOUNDED_DEFAULTS.lowry, placeholder: "C" }),
    creager: numberOption({ above: 0, default: BOUNDED_DEFAULTS.creager, placeholder: "C" }),
    lift: choiceOption(LIFTS, { default: BOUNDED_DEFAULTS.lift }),
    join: numberOption({ min: 10, max: 10_000, default: BOUNDED_DEFAULTS.join, placeholder: "YEARS" }),
    sequences: integerOption({ min: 1, max: 100_000, default: BOUNDED_DEFAULTS.sequences }),
    generator: choiceOption(GENERATORS, { default: BOUNDED_DEFAULTS.generator }),
    ...readingOptions,
  },
  async run(files, options, { charge, progress }) {
    const { decimal, encoding, lang, lower } = options;
    const read = files.length > 0
      ? await readSeries(files, options)
      : { series: [], skipped: [], notices: [], read: [] };
    const envelope = options.envelope && await readEnvelope(options.envelope, options);
    const table = options.sites && await readSites(options.sites, { decimal, encoding });
    const wanted = ({ site }: { site?: string }): boolean =>
      options.site === undefined || site === undefined || foldName(site) === foldName(options.site);
    const unread = read.skipped.filter(wanted);
    if (options.site !== undefined && unread.length > 0) throw new InputError(unread[0]);

    const given = {
      ...options,
      envelope: envelope?.gauges,
      sites: table?.sites,
      lower: lower && { location: lower[0], scale: lower[1], shape: lower[2] },
      unit: parseUnit(options.unit ?? options.inputUnit ?? ""),
    };
    charge(boundedWork(read.series, given));
    const result = analyseBounded(read.series, given, progress);
    const skipped = [...unread.map((item) => toSkipped(item, lang)), ...result.skipped];
    if (result.sites.length === 0) refuse("no-usable-gauge", skipped.slice(0, 5), skipped.length);
    // Every gauge bears on an envelope taken from the series, so what was noted of the others matters too.
    const ofSeries = result.envelope && !envelope ? [...read.notices, ...read.skipped] : read.notices.filter(wanted);
    const areas = options.area
      ? result.sites.map(({ site }) => ({ site, numbers: { area_km2: options.area! } }))
      : table?.sites;
    const reading = [
      ...ofSeries,
      ...beyondWorldFloods(read.series, areas),
      ...envelope?.notices ?? [],
      ...table?.notices ?? [],
    ];
    return {
      read: read.read.filter(wanted),
      ...result,
      skipped,
      warnings: [...result.warnings, ...readingWarnings(reading, options)],
    };
  },
  tables: ["quantiles", "bounds", "parameters", "check", "envelope"],
  view: async () => (await withWords(import("./view.ts"))).boundedView,
});
