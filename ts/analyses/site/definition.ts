import { onThreads } from "../../core/batch.ts";
import { foldName } from "../../core/names.ts";
import { type Notice, toSkipped } from "../../core/notice.ts";
import type { InputFile, Series } from "../../core/series.ts";
import { withWords } from "../../core/vocabulary.ts";
import { readStations } from "../../formats/series/read-stations.ts";
import { MOST_RECORD_YEARS, withRecordYears } from "../../formats/series/record-years.ts";
import { BASES } from "../../hydrology/frequency/design.ts";
import { FIT_DEFAULTS } from "../../hydrology/frequency/options.ts";
import { gaugeTask, siteBatches, siteWork } from "../../hydrology/site/analyse.ts";
import { seriesWithHistory } from "../../hydrology/site/history.ts";
import { DISTRIBUTIONS } from "../../kernel/distributions.ts";
import { METHODS, PLOTTING_POSITIONS } from "../../kernel/fit.ts";
import { defineAnalysis } from "../shared/analysis.ts";
import {
  choiceOption,
  choicesOption,
  fileOption,
  flagOption,
  integerOption,
  listOption,
  numberOption,
  readingOptions,
  shapePriorOption,
  textOption,
} from "../shared/options.ts";
import { readingWarnings, type ReadOptions, readSeries } from "../shared/read-series.ts";
import { notice, refuse, wordsIn } from "./words.ts";

/** Records give their independent peaks; tables are taken to hold such peaks already. */
const readExceedances: typeof readSeries = async (files, options = {}) => {
  const { toExceedanceSeries } = await withWords(import("../../hydrology/maxima/exceedances.ts"));
  const { records, series, skipped, notices, read } = await readStations(files, {
    ...options,
    peaksMayShareYears: true,
  });
  return {
    series: [
      ...toExceedanceSeries(records, options, notices),
      ...withRecordYears(series, options, notices),
    ],
    skipped,
    notices,
    read,
  };
};

async function readRecords(
  files: InputFile[],
  options: ReadOptions & { site?: string; thresholds?: InputFile; historic: boolean; exceedances: boolean },
): ReturnType<typeof readSeries> {
  if (!options.thresholds && !options.historic) {
    const read = await (options.exceedances ? readExceedances : readSeries)(files, options);
    // A table of intervals would pass for two gauges.
    const names = [...read.series, ...read.skipped].map(({ site }) => site!);
    if (names.length !== 2 || !(await import("../../formats/history/headers.ts")).namesIntervals(names)) {
      return read;
    }
  }
  const { readHistories } = await withWords(import("../shared/read-history.ts"));
  const { histories, ...rest } = await readHistories(files, options.thresholds, options);
  return { series: histories.map(seriesWithHistory), ...rest };
}

/** Gauges times return periods. A gauge with ten takes about 0.1 MB, so larger batches wait on disk. */
const MOST_FLOODS_HELD = 5000;

/** A flow is asked about only up to this many times the largest on record. */
const MOST_ASKED = 20;

/** `--flow 12,500` is a list of two, and may have been meant as one. */
function mayBeOneFlow(flows: number[] = [], series: Series[]): Notice[] {
  const largest = series.reduce((most, { values }) => Math.max(most, ...values), 0);
  const i = flows.findIndex((high, i) =>
    Number.isInteger(high) && high < 1000 && flows[i + 1] < 1000 && 1000 * high < MOST_ASKED * largest
  );
  return i < 0 ? [] : [notice("flows-may-be-one", flows[i], flows[i + 1])];
}

export const site = defineAnalysis({
  name: "site",
  text: (lang) => wordsIn(lang).command,
  files: { series: true },
  options: {
    site: textOption({ placeholder: "NAME" }),
    design: choiceOption(BASES),
    distribution: choicesOption(DISTRIBUTIONS),
    method: choicesOption(METHODS),
    shapePrior: shapePriorOption,
    plotting: choiceOption(PLOTTING_POSITIONS, { default: FIT_DEFAULTS.plotting }),
    limits: choiceOption(["all", "selected"]),
    limitsMethod: choiceOption(["simulated", "analytic"], { default: FIT_DEFAULTS.limitsMethod }),
    ordinaryShare: numberOption({ above: 0, below: 1, placeholder: "P" }),
    cycloneYears: listOption(integerOption(), { placeholder: "YEAR,YEAR" }),
    thresholds: fileOption(),
    historic: flagOption(),
    exceedances: flagOption(),
    recordYears: integerOption({ min: 1, max: MOST_RECORD_YEARS, placeholder: "YEARS" }),
    flow: listOption(numberOption({ above: 0 }), { most: 100, placeholder: "Q,Q" }),
    designLife: integerOption({ min: 1, max: 10_000, placeholder: "YEARS" }),
    ...readingOptions,
  },
  forSummary: { limits: "selected" },
  async run(files, options, context) {
    const { lang } = options;
    const read = await readRecords(files, options);
    const wanted = ({ site }: { site?: string }): boolean =>
      options.site === undefined || site === undefined || foldName(site) === foldName(options.site);
    const series = read.series.filter(wanted);
    const unread = read.skipped.filter(wanted).map((item) => toSkipped(item, lang));
    if (series.length + unread.length === 0) refuse("no-such-site", options.site!, read.series.map(({ site }) => site));
    context.charge(siteWork(series, options));
    // Files stay behind: the options are copied to other threads.
    const plain = { ...options, thresholds: undefined };
    const stow = series.length * options.periods.length > MOST_FLOODS_HELD ? await context.openStow?.() : undefined;
    const result = await onThreads(siteBatches(series, plain, context.progress, stow), context);
    const skipped = [...unread, ...result.skipped];
    if (result.sites.length === 0) refuse("no-usable-gauge", skipped.slice(0, 5), skipped.length);
    const reading = readingWarnings([...read.notices.filter(wanted), ...mayBeOneFlow(options.flow, series)], options);
    return { read: read.read.filter(wanted), ...result, skipped, warnings: [...reading, ...result.warnings] };
  },
  tasks: [gaugeTask],
  tables: ["quantiles", "fits", "fit-quantiles", "statistics", "tests", "observations"],
  view: async () => (await withWords(import("./view.ts"))).siteView,
});
