import type { Reading } from "../../core/meaning.ts";
import { foldName } from "../../core/names.ts";
import { InputError, type Notice } from "../../core/notice.ts";
import type { InputFile, Series } from "../../core/series.ts";
import { withWords } from "../../core/vocabulary.ts";
import { beyondWorldFloods } from "../../formats/meaning/possible.ts";
import { readRain } from "../../formats/rain/read-rain.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import { gaugeCount } from "../../hydrology/rain/idf/gauges.ts";
import { DURATION_BOUNDS, parseDepths } from "../../hydrology/rain/idf/options.ts";
import { analyseRunoff } from "../../hydrology/runoff/analyse.ts";
import { TRAVEL_TIMES } from "../../hydrology/runoff/network.ts";
import { INTERPOLATIONS, ROUTINGS, RUNOFF_DEFAULTS } from "../../hydrology/runoff/options.ts";
import { parseArfResult } from "../../hydrology/runoff/reduction.ts";
import { defineAnalysis } from "../shared/analysis.ts";
import {
  choiceOption,
  fileOption,
  listOption,
  numberOption,
  readingOptions,
  sitesOption,
  textOption,
} from "../shared/options.ts";
import { rainOptions, rainWork, settleRain } from "../shared/rain-options.ts";
import { readingWarnings, type ReadOptions, readSeries } from "../shared/read-series.ts";
import { coverOptions, readReachesWithCover } from "./cover-options.ts";
import { notice, refuse, wordsIn } from "./words.ts";

/** In steps of 10 ns, for a reach, a gauge and a return period in the deepest network. */
const REACH_WORK = 1000;
/** Two measures of one basin differ a little, so only this many times the fitted area counts as beyond it. */
const BEYOND_FITTED = 1.05;
const minutes = numberOption({ ...DURATION_BOUNDS, placeholder: "MIN" });
const { unit: _unit, ...reading } = readingOptions;

async function readFlows(
  file: InputFile,
  options: ReadOptions,
  notices: Notice[],
  name?: string,
): Promise<Series & { read: Reading[] }> {
  let found = await readSeries([file], options);
  if (found.series.some(({ unit }) => unit)) found = await readSeries([file], { ...options, unit: "m³/s" });
  else notices.push(notice("runoff-flow-unit-assumed", file.name));
  const named = found.series.filter(({ site }) => name === undefined || foldName(site) === foldName(name));
  const emptied = found.skipped.find(({ site, code }) =>
    code === "years-leave-nothing" && foldName(site!) === foldName(name ?? "")
  );
  if (emptied) throw new InputError(emptied);
  if (named.length !== 1) refuse("runoff-flow-site-needed", file.name, found.series.map(({ site }) => site));
  notices.push(...[...found.skipped, ...found.notices].filter(({ site }) => !site || site === named[0].site));
  return { ...named[0], read: found.read.filter(({ site }) => site === named[0].site) };
}

export const runoff = defineAnalysis({
  name: "runoff",
  text: (lang) => wordsIn(lang).command,
  files: { placeholder: "REACHES", most: 1 },
  options: {
    rain: listOption(fileOption(), { placeholder: "FILE..." }),
    ...rainOptions,
    sites: sitesOption(),
    interpolation: choiceOption(INTERPOLATIONS, { default: RUNOFF_DEFAULTS.interpolation }),
    arf: numberOption({ above: 0, max: 1, placeholder: "FACTOR" }),
    arfResult: fileOption(),
    ...coverOptions,
    stormDuration: minutes,
    excessDuration: minutes,
    travelTime: choiceOption(TRAVEL_TIMES, { default: RUNOFF_DEFAULTS.travelTime }),
    longestPath: numberOption({ above: 0, max: DURATION_BOUNDS.max, placeholder: "MIN" }),
    concentration: minutes,
    hydrographs: listOption(textOption(), { placeholder: "ID,ID" }),
    routing: choiceOption(ROUTINGS, { default: RUNOFF_DEFAULTS.routing }),
    width: numberOption({ min: 0.1, max: 1e4, placeholder: "M" }),
    manning: numberOption({ min: 0.005, max: 0.5, placeholder: "N" }),
    flows: fileOption(),
    flowSite: textOption({ placeholder: "NAME" }),
    at: textOption({ placeholder: "ID" }),
    ...reading,
  },
  settle: settleRain,
  async run([file], options, { charge, progress }) {
    const { decimal, encoding, dateOrder, yearStart, minCoverage, years, excludeYears, arfResult, flowSite } = options;
    if (arfResult && options.arf !== undefined) refuse("runoff-arf-twice");
    if (flowSite !== undefined && !options.flows) refuse("runoff-flows-needed");
    const notices: Notice[] = [];
    const { reaches, cover } = await readReachesWithCover(file, options, notices);
    const rain = await readRain(options.rain ?? [], options);
    const table = options.sites && await readSites(options.sites, { decimal, encoding });
    notices.push(...rain.skipped, ...rain.notices, ...table?.notices ?? []);
    const ofFlows = {
      gapCodes: options.gapCodes,
      statistic: options.statistic === "total" ? undefined : options.statistic,
      decimal,
      encoding,
      dateOrder,
      yearStart,
      minCoverage,
      years,
      excludeYears,
    };
    const flows = options.flows && await readFlows(options.flows, ofFlows, notices, flowSite);
    const stored = arfResult && parseArfResult(arfResult.name, new TextDecoder().decode(arfResult.bytes));
    const hourDepths = options.hourDepths && parseDepths(options.hourDepths);
    const gauges = gaugeCount(rain) || 1;
    charge(rainWork(rain, options) + REACH_WORK * reaches.length * gauges * (hourDepths ?? options.periods).length);
    const result = analyseRunoff(
      { reaches, rain, sites: table?.sites, flows },
      { ...options, ...cover, hourDepths, arf: stored?.curves ?? options.arf },
      progress,
    );
    const fittedKm2 = stored?.areas.reduce((most, { areaKm2 }) => Math.max(most, areaKm2), 0);
    if (fittedKm2 && result.reaches.some(({ areaKm2 }) => areaKm2 > BEYOND_FITTED * fittedKm2)) {
      notices.push(notice("runoff-arf-extended", fittedKm2));
    }
    const area_km2 = result.reaches.reduce((most, { areaKm2 }) => Math.max(most, areaKm2), 0);
    if (flows) notices.push(...beyondWorldFloods([flows], [{ site: flows.site, numbers: { area_km2 } }]));
    const read = [...rain.read, ...flows?.read ?? []];
    return { read, ...result, warnings: [...result.warnings, ...readingWarnings(notices, options)] };
  },
  tables: [
    "quantiles",
    "hydrographs",
    "rain",
    "coefficients",
    "calibration",
    "methods",
    "method-hydrographs",
    "sensitivity",
    "channels",
  ],
  view: async () => (await withWords(import("./view.ts"))).runoffView,
});
