/** The readers and the analyses of records, on data that a program holds. */
import { region } from "../analyses/region/definition.ts";
import type { Analysis } from "../analyses/shared/analysis.ts";
import { commonOptions, type OptionSet, readingOptions } from "../analyses/shared/options.ts";
import * as reading from "../analyses/shared/read-series.ts";
import { optionsOf } from "../analyses/shared/resolve.ts";
import { site } from "../analyses/site/definition.ts";
import { ungauged } from "../analyses/ungauged/definition.ts";
import { inThisThread } from "../core/batch.ts";
import { type Notice, toSkipped } from "../core/notice.ts";
import { COMMON_DEFAULTS, type CommonOptions, type Progress } from "../core/quantile.ts";
import type { InputFile, Series, SiteDescription } from "../core/series.ts";
import type { YearOptions } from "../core/years.ts";
import { withRecordYears } from "../formats/series/record-years.ts";
import { sumUpYears } from "../formats/series/year-notices.ts";
import * as siteTables from "../formats/sites/read-sites.ts";
import type { ReadOptions } from "../formats/table/options.ts";
import type { Design } from "../hydrology/frequency/result.ts";
import { regionBatches, type RegionContext } from "../hydrology/region/analyse.ts";
import type { RegionOptions } from "../hydrology/region/options.ts";
import type { RegionResult } from "../hydrology/region/result.ts";
import { designAlone, siteBatches } from "../hydrology/site/analyse.ts";
import type { SiteOptions } from "../hydrology/site/options.ts";
import type { SiteResult } from "../hydrology/site/result.ts";
import { ungaugedBatches, type UngaugedContext } from "../hydrology/ungauged/analyse.ts";
import * as estimating from "../hydrology/ungauged/estimate.ts";
import * as modelFile from "../hydrology/ungauged/model-file.ts";
import { modelSchema } from "../hydrology/ungauged/model-schema.ts";
import type { Model } from "../hydrology/ungauged/model.ts";
import type { UngaugedOptions } from "../hydrology/ungauged/options.ts";
import type { EstimateResult, UngaugedResult } from "../hydrology/ungauged/result.ts";
import * as check from "./arguments.ts";
import { chooseYears, withYearsNamed, withYearsOfDates } from "./years.ts";

/** A command's options, less those that only its reading of files could honour. */
function optionsBut(analysis: Analysis, ...names: string[]): OptionSet {
  return Object.fromEntries(Object.entries(optionsOf(analysis)).filter(([name]) => !names.includes(name)));
}

/** Bare values have no years, and no file to be read. */
const DESIGN_OPTIONS = optionsBut(
  site,
  "site",
  "thresholds",
  "historic",
  "cycloneYears",
  ...Object.keys(readingOptions),
);

/** One object of options may serve a reader and the analysis that follows it. */
function checkedReading(given: ReadOptions): ReadOptions {
  const named = check.namedOptions({ ...optionsOf(site), ...region.options, ...ungauged.options }, given);
  const own = Object.entries(named).filter(([name]) => name in readingOptions);
  return check.checkedOptions(readingOptions, Object.fromEntries(own));
}

/** A command takes a file under `table`, and a program gives its rows. */
function checkedWithRows<Options extends object>(known: OptionSet, given: Options, table: string): Options {
  const { [table]: rows, ...others } = check.namedOptions(known, given);
  const own = rows ? { [table]: check.checkedSites(table, rows as SiteDescription[]) } : {};
  return { ...check.checkedOptions(known, others), ...own } as Options;
}

/** `emptied` are the gauges to which the choice of years left nothing. */
function checkedContext<Context extends RegionContext>(context: Context, emptied: Notice[]): Context {
  check.checkObject("context", context);
  check.checkCallback("progress", context.progress);
  return { ...context, unread: [...context.unread ?? [], ...emptied] };
}

/** Models are checked once, since one model answers many calls. */
const sound = new WeakSet<Model>();

function checkedModel(model: Model): Model {
  if (!sound.has(model)) sound.add(check.checked("model", model, "model", modelSchema));
  return model;
}

/**
 * The annual maxima in some files, one series a gauge, in the order first met. Records in time give their maxima.
 * A gauge that cannot be used is listed in `skipped`; if none can, the first reason is thrown as an `InputError`.
 */
export async function readSeries(
  files: InputFile[],
  options: ReadOptions = {},
): Promise<{ series: Series[]; skipped: Notice[]; notices: Notice[] }> {
  const [inputs, given] = [check.checkedFiles(files), checkedReading(options)];
  const { series, skipped, notices } = await reading.readSeries(inputs, given);
  return { series, skipped, notices: sumUpYears(notices, given) };
}

/** A table with a row a site, and its descriptors in columns. */
export async function readSites(
  file: InputFile,
  options: ReadOptions = {},
): Promise<{ sites: SiteDescription[]; notices: Notice[] }> {
  return await siteTables.readSites(check.checkedFile(file), checkedReading(options));
}

/**
 * Design floods at each gauge: screening, the blend, every fit, a selected one, and warnings.
 * A record that cannot be used is listed in `skipped` with its reason.
 *
 * @example
 * ```ts
 * import assert from "node:assert";
 * import { analyseSites } from "avenida";
 *
 * const values = [310, 120, 450, 280, 990, 205, 640, 330, 170, 520, 400, 260];
 * const { sites } = analyseSites([{ site: "Álamos", values }], { periods: [100] });
 * const [{ value, lower, upper }] = sites[0].design.quantiles;
 * assert(lower! < value && value < upper!);
 * ```
 */
export function analyseSites(
  series: Series[],
  options: Partial<SiteOptions> & YearOptions & Pick<ReadOptions, "yearStart"> = {},
  progress?: Progress,
): SiteResult {
  check.checkCallback("progress", progress);
  const checked = check.checkedSeries(series);
  const given = check.checkedOptions(optionsBut(site, "site", "thresholds", "historic"), options);
  const records = given.exceedances ? checked.map((own) => check.inTimeOrder(withYearsOfDates(own, given))) : checked;
  const { series: chosen, skipped, notices } = chooseYears(records, given);
  const gauges = given.exceedances ? withRecordYears(chosen, given, notices) : chosen;
  const result = inThisThread(siteBatches(gauges, given, progress));
  result.skipped.unshift(...skipped.map((item) => toSkipped(item, given.lang ?? COMMON_DEFAULTS.lang)));
  return withYearsNamed(result, notices, given);
}

/**
 * The design floods of one record of annual maxima: `design` as `analyseSites` gives it, in a few milliseconds, without
 * the screening, the other fits or the warnings. A record that cannot be used is an `InputError`.
 *
 * @example Allowing for its uncertainty puts a rare flood above its median.
 * ```ts
 * import assert from "node:assert";
 * import { designFloods } from "avenida";
 *
 * const { quantiles } = designFloods([310, 120, 450, 280, 990, 205, 640, 330, 170, 520, 400, 260], { periods: [100] });
 * const [{ value, median, lower, upper }] = quantiles;
 * assert(lower! < median! && median! < value && value < upper!);
 * ```
 */
export function designFloods(values: ArrayLike<number>, options: Partial<SiteOptions> = {}): Design {
  const series = { site: "", values: check.checkedNumbers("values", values) };
  const given = check.checkedOptions(DESIGN_OPTIONS, options);
  return designAlone(series, given);
}

/**
 * The regional frequency analysis of Hosking and Wallis (1997): whether the gauges form one region, its growth curve,
 * and each gauge's design floods with their limits.
 *
 * @example
 * ```ts
 * import assert from "node:assert";
 * import { analyseRegion, readSeries } from "avenida";
 *
 * const name = "examples/sinaloa/peaks.csv";
 * const { series } = await readSeries([{ name, bytes: Deno.readFileSync(name) }]);
 * const { sites } = analyseRegion(series, { periods: [100], exclude: ["El Mahone"] });
 * assert(sites.some(({ site }) => site === "Huites") && !sites.some(({ site }) => site === "El Mahone"));
 * ```
 */
export function analyseRegion(
  series: readonly Series[],
  options: Partial<RegionOptions> & YearOptions = {},
  context: RegionContext = {},
): RegionResult {
  const records = check.checkedSeries(series);
  const given = checkedWithRows(optionsOf(region), options, "sites");
  const { series: chosen, skipped, notices } = chooseYears(records, given);
  return withYearsNamed(inThisThread(regionBatches(chosen, given, checkedContext(context, skipped))), notices, given);
}

/**
 * Design floods at sites without a gauge, from the region's records and a table of basin descriptors. `model` answers
 * further targets through `estimateFloods`.
 *
 * @example
 * ```ts
 * import assert from "node:assert";
 * import { analyseUngauged, estimateFloods, readSeries, readSites } from "avenida";
 *
 * const file = (name: string) => ({ name, bytes: Deno.readFileSync(`examples/sinaloa/${name}`) });
 * const { series } = await readSeries([file("peaks.csv")]);
 * const { sites } = await readSites(file("sites.csv"));
 * const { sites: targets } = await readSites(file("targets.csv"));
 * const { result, model } = analyseUngauged(series, sites, { targets, method: "index-flood" });
 * assert.deepEqual(estimateFloods(model, targets).targets[0].quantiles, result.targets[0].quantiles);
 * ```
 */
export function analyseUngauged(
  series: readonly Series[],
  sites: readonly SiteDescription[],
  options: Partial<UngaugedOptions> & YearOptions = {},
  context: UngaugedContext = {},
): { result: UngaugedResult; model: Model } {
  const [records, rows] = [check.checkedSeries(series), check.checkedSites("sites", sites)];
  const given = checkedWithRows(optionsBut(ungauged, "sites", "saveModel"), options, "targets");
  const { series: chosen, skipped, notices } = chooseYears(records, given);
  const { result, model } = inThisThread(ungaugedBatches(chosen, rows, given, checkedContext(context, skipped)));
  return { result: withYearsNamed(result, notices, given), model: model() };
}

/** Design floods from a model that `analyseUngauged` made or `parseModel` read. Keep the model: its set-up is reused. */
export function estimateFloods(
  model: Model,
  targets: readonly SiteDescription[],
  options: Partial<CommonOptions> = {},
): EstimateResult {
  // The options that made the model may be given again.
  const named = check.namedOptions(optionsOf(ungauged), options);
  const common = Object.fromEntries(Object.entries(named).filter(([name]) => name in commonOptions));
  const rows = check.checkedSites("targets", targets);
  return estimating.estimateFloods(checkedModel(model), rows, check.checkedOptions(commonOptions, common));
}

export function serialiseModel(model: Model): string {
  return modelFile.serialiseModel(checkedModel(model));
}

export function parseModel(file: InputFile): Model {
  return modelFile.parseModel(check.checkedFile(file));
}
