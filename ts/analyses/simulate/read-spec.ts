/** Reads and checks the spec of an experiment. */
import { quoted } from "../../core/figures.ts";
import type { InputFile } from "../../core/series.ts";
import { decodeText } from "../../formats/table/text.ts";
import { GROWTH_DISTRIBUTIONS, type Ratios } from "../../hydrology/region/growth-curve.ts";
import type { SiteSpec, Spec } from "../../hydrology/simulate/spec.ts";
import { DISTRIBUTIONS, FAMILIES } from "../../kernel/distributions.ts";
import { POOLINGS, type Rival } from "../../kernel/experiment.ts";
import { isPlainObject, unknownKey } from "../shared/keys.ts";
import {
  choiceOption,
  commonOptions,
  flagOption,
  integerOption,
  numberOption,
  type OptionSet,
  required,
  textOption,
  type ValuesOf,
} from "../shared/options.ts";
import { type Given, resolveOption, resolveOptions } from "../shared/resolve.ts";
import { specOfRegion } from "./from-region.ts";
import { refuse } from "./words.ts";

const VERSION = 1;
const MOST = { mebibytes: 32, sites: 1000, estimators: 20 };

/** A billion replicates are under 2^24 blocks, which a tally adds exactly. */
export const REPLICATES = { min: 1, max: 1e9 };

const ratio = numberOption({ above: -1, below: 1 });
const RATIOS = { lcv: numberOption({ min: 0.001, below: 1 }), t3: ratio, t4: ratio, t5: ratio };
const RATIO_NAMES = Object.keys(RATIOS) as (keyof Ratios)[];
const { seed, periods, confidence } = commonOptions;
const TOP = {
  replicates: integerOption({ ...REPLICATES, default: 10_000 }),
  seed,
  periods,
  confidence,
  shuffle: flagOption(),
  distribution: choiceOption(DISTRIBUTIONS),
};
const TOP_OTHERS = [
  "version",
  "note",
  "caution",
  "sites",
  "correlation",
  "estimators",
  "tests",
  "parameters",
  ...RATIO_NAMES,
];
const SITE = {
  name: textOption(),
  years: required(integerOption({ min: 5, max: 4096 })),
  distribution: required(TOP.distribution),
  ...RATIOS,
};
const ESTIMATOR = {
  method: required(choiceOption(POOLINGS)),
  distribution: required(choiceOption(GROWTH_DISTRIBUTIONS)),
};
const TESTS = {
  replicates: integerOption({ min: 0, max: 1e6, default: 200 }),
  simulations: integerOption({ min: 20, max: 1e5, default: 500 }),
};

/** `path` leads each key in messages. `others` are the keys that the caller checks. */
function readKeys<Set extends OptionSet>(
  given: unknown,
  options: Set,
  path: string,
  others: string[] = [],
): ValuesOf<Set> {
  if (!isPlainObject(given)) refuse("spec-not-object", path.slice(0, -1), quoted(given));
  const known = [...Object.keys(options), ...others];
  const stray = unknownKey(given, known);
  if (stray) refuse("spec-key-unknown", quoted(path + stray.key), stray.meant, known);
  return resolveOptions(options, given, (name) => path + name);
}

function readList(value: unknown, path: string, least: number, most: number): unknown[] {
  const fits = Array.isArray(value) && value.length >= least && value.length <= most;
  return fits ? value : refuse("spec-list", path, least, most);
}

/** A pair is a range, spread evenly from the first site to the last. */
function sharedRatios(top: Given, position: number): Partial<Ratios> {
  return Object.fromEntries(
    RATIO_NAMES.filter((name) => top[name] !== undefined).map((name) => {
      const ends = Array.isArray(top[name]) ? readList(top[name], name, 2, 2) : [top[name], top[name]];
      const [first, last] = ends.map((end) => resolveOption(required(RATIOS[name]), end, name) as number);
      // Fifteen digits drop the noise of the arithmetic, which the written spec would show.
      return [name, Number((first + position * (last - first)).toPrecision(15))];
    }),
  );
}

function readSite(entry: unknown, index: number, count: number, top: Given): SiteSpec {
  const path = `sites[${index}].`;
  const own = isPlainObject(entry) ? entry : { years: entry };
  const hasRatios = (table: Given): boolean => RATIO_NAMES.some((name) => table[name] !== undefined);
  if ([own, top].some((table) => table.parameters !== undefined && hasRatios(table))) {
    refuse("spec-parameters-and-ratios", path.slice(0, -1));
  }
  const parameters = own.parameters ?? (hasRatios(own) ? undefined : top.parameters);
  const shared = parameters === undefined ? sharedRatios(top, count > 1 ? index / (count - 1) : 0.5) : {};
  const site = readKeys({ distribution: top.distribution, ...shared, ...own }, SITE, path, ["parameters"]);
  const named = { ...site, name: site.name ?? String(index + 1) };
  // Through JSON, to drop the ratios that were not given.
  if (parameters === undefined) return JSON.parse(JSON.stringify(named));
  const { name, years, distribution } = named;
  const options = Object.fromEntries(FAMILIES[distribution].parameters.map((key) => [key, required(numberOption())]));
  return { name, years, distribution, parameters: readKeys(parameters, options, `${path}parameters.`) };
}

function readCorrelation(value: unknown, sites: number): Spec["correlation"] {
  if (!Array.isArray(value)) return resolveOption(ratio, value ?? 0, "correlation") as number;
  const matrix = readList(value, "correlation", sites, sites).map((row, i) =>
    readList(row, `correlation[${i}]`, sites, sites)
  );
  matrix.forEach((row, i) =>
    row.forEach((cell, j) => {
      const valid = typeof cell === "number" && (i === j ? cell === 1 : Math.abs(cell) <= 1 && cell === matrix[j][i]);
      if (!valid) refuse("spec-matrix-entry", i, j, quoted(cell), quoted(matrix[j][i]));
    })
  );
  return matrix as number[][];
}

/** An estimator that names no distribution fits the one that all the sites have. */
function readEstimators(value: unknown, sites: SiteSpec[]): Rival[] {
  const [{ distribution: first }] = sites;
  const shared = sites.every((site) => site.distribution === first) && GROWTH_DISTRIBUTIONS.includes(first);
  if (value === undefined && !shared) refuse("spec-estimators-needed");
  return readList(value ?? POOLINGS, "estimators", 1, MOST.estimators).map((entry, i) => {
    const own = isPlainObject(entry) ? entry : { method: entry };
    return readKeys({ distribution: shared ? first : undefined, ...own }, ESTIMATOR, `estimators[${i}].`);
  });
}

function parseJson(file: InputFile): unknown {
  if (file.bytes.length > MOST.mebibytes * 2 ** 20) refuse("spec-too-large", file.name, MOST.mebibytes);
  const text = decodeText(file, {}, []);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    refuse("spec-syntax", file.name, position ? text.slice(0, Number(position)).split("\n").length : undefined);
  }
}

/** From a spec, or from the JSON result of `region`. */
export function readSpec(file: InputFile): { spec: Spec; fromRegion: boolean } {
  const content = parseJson(file);
  const fromRegion = isPlainObject(content) && "growthCurve" in content;
  const top = fromRegion ? { version: VERSION, ...specOfRegion(content, file.name) } : content;
  if (!isPlainObject(top) || typeof top.version !== "number") refuse("spec-version-needed", file.name, VERSION);
  if (top.version !== VERSION) refuse("spec-version-other", file.name, top.version, VERSION);
  const { shuffle, distribution: _, ...options } = readKeys(top, TOP, "", TOP_OTHERS);
  const sites = readList(top.sites, "sites", 1, MOST.sites).map((entry, i, all) => readSite(entry, i, all.length, top));
  const repeated = sites.find(({ name }, i) => sites.findIndex((site) => site.name === name) < i);
  if (repeated) refuse("spec-site-repeated", quoted(repeated.name));
  const estimators = readEstimators(top.estimators, sites);
  const tests = readKeys(top.tests ?? {}, TESTS, "tests.");
  const correlation = readCorrelation(top.correlation, sites.length);
  return { spec: { version: VERSION, ...options, estimators, tests, correlation, shuffle, sites }, fromRegion };
}
