import { figure, percent, someOf } from "../../core/figures.ts";

export const notices = {
  "spec-too-large": (name: string, most: number): string => `${name} is larger than ${most} MiB, the limit for a spec.`,
  "spec-syntax": (name: string, line?: number): string =>
    `${name} is not valid JSON${line ? ` (line ${line})` : ""}. Give a spec, or the JSON result of avenida region.`,
  "spec-version-needed": (name: string, version: number): string =>
    `${name} is neither a spec nor a result of avenida region. A spec is a JSON object with "version": ${version}.`,
  "spec-version-other": (name: string, found: number, version: number): string =>
    `${name} is a spec of version ${found}, and this program reads version ${version}. Correct it, or update Avenida.`,
  "spec-region-incomplete": (name: string, key: string): string =>
    `${name} looks like a result of avenida region, but has no valid ${key}. Save its JSON again (--format json).`,
  "spec-not-object": (path: string, found: string): string =>
    `In the spec, ${path} must be an object in braces; found ${found}.`,
  "spec-key-unknown": (key: string, meant: string | undefined, known: string[]): string =>
    `A spec has no key ${key}. ${meant ? `Did you mean ${meant}?` : `The keys there are ${known.join(", ")}.`}`,
  "spec-list": (path: string, least: number, most: number): string =>
    `In the spec, ${path} must be a list of ${least === most ? least : `${least} to ${most}`} items.`,
  "spec-parameters-and-ratios": (path: string): string =>
    `The spec gives ${path} both parameters and L-moment ratios. Keep one of the two.`,
  "spec-site-repeated": (name: string): string => `Two sites of the spec are named ${name}. Rename one.`,
  "spec-estimators-needed": (): string =>
    "The sites do not share one distribution that L-moments can fit. List the estimators, each with its method and distribution.",
  "spec-matrix-entry": (i: number, j: number, found: string, mirror: string): string =>
    `correlation[${i}][${j}] is ${found}${i === j ? "" : ` and correlation[${j}][${i}] is ${mirror}`}. The matrix ` +
    "must be symmetric, with numbers from -1 to 1, and 1 on its diagonal.",
  "shard-invalid": (found: string, most: number): string =>
    `--shard takes I/N, such as 3/8, with I from 1 to N and N up to ${most}; found ${found}.`,
  "shard-and-merge": (): string => "--shard runs one part and --merge joins them all. Give only one of the two.",
  "shard-cut-short": (name: string): string => `${name} is cut short, or is not JSON. Run that shard again.`,
  "shard-not-one": (name: string): string => `${name} is not a shard. Give --merge only the files that --shard wrote.`,
  "shard-altered": (name: string): string =>
    `${name} was altered or damaged: it does not match its checksum. Run that shard again.`,
  "shard-other-format": (name: string, found: number, version: number): string =>
    `${name} is a shard of format version ${found}, and this program reads up to version ${version}. Merge with the program that wrote it.`,
  "shard-other-generator": (name: string, own: number, first: string, theirs: number): string =>
    `${name} was made by generator ${own} and ${first} by generator ${theirs}, so together they are not one experiment. ` +
    "Run all the shards with one release of Avenida.",
  "shard-other-spec": (name: string): string =>
    `${name} comes from another spec. Merge with the spec that it ran, or run that shard again.`,
  "shard-other-option": (name: string, key: string, theirs: string, ours: string): string =>
    `${name} was run with ${key} ${theirs}, and this merge has ${ours}. Give the same spec and --${key} to every shard and to the merge.`,
  "shard-other-count": (name: string, count: number, first: string, firstCount: number): string =>
    `${name} is one of ${count} shards, but ${first} is one of ${firstCount}. Merge the shards of one run.`,
  "shard-repeated": (index: number, count: number, first: string, second: string): string =>
    `Shard ${index} of ${count} is repeated: ${first} and ${second}. Give each once.`,
  "shard-missing": (missing: number[], count: number): string =>
    `Shards missing, of ${count}: ${someOf(missing, 50)}. Run each, as with --shard ${missing[0]}/${count}, and ` +
    "merge again.",
  "simulate-from-region": (file: string): string =>
    `The true region was inferred from a result of avenida region: one shape for all sites, their L-CVs drawn towards the average to take out sampling scatter, and records that overlap fully. Errors are larger if the shape varies too. With the results it is saved as ${file}, to edit.`,
  "simulate-failed-fits": (method: string, family: string, failed: number, fits: number): string =>
    `${method} (${family}) had no fit in ${figure(failed)} of ${figure(fits)} tries. Its errors leave those out, ` +
    "which may flatter it.",
  "simulate-failed-tests": (failed: number, tests: number): string =>
    `H and Z could not be found in ${failed} of ${tests} regions, which are left out of their figures.`,
  "simulate-few-replicates": (replicates: number, needed: number): string =>
    `With ${replicates} replicates the error bounds are rough. Use at least ${figure(needed)}.`,
};

export const text = {
  command: {
    title: "Accuracy of regional methods, by simulation",
    description:
      "Draws many regions with known distributions, and gives the bias, RMSE and error bounds of at-site, index-flood and station-year estimates, and the distribution of H and Z.",
    files: "A JSON spec of the experiment, or the JSON result of avenida region.",
    options: {
      replicates: "Simulated regions, in place of the spec's number. --resamples means the same.",
      shard: "Run only part I of N, from 1. Its JSON is printed, or saved as shard-I-of-N.json (--out DIR).",
      merge: "Join the files of all the shards into the result of the whole run.",
    },
  },
  methods: { "at-site": "At-site", "index-flood": "Index flood", "station-year": "Station-year" },
  answer: (period: number, errors: [string, number][]): string =>
    `Relative RMSE of the ${figure(period)}-year flood, least first: ` +
    `${errors.map(([name, rmse]) => `${name} ${percent(rmse)}`).join("; ")}.`,
  noFits: "No estimator had a fit in any region.",
  design: (replicates: number, sites: number, confidence: number): string =>
    `Simulated regions: ${figure(replicates)}. Sites in each: ${sites}. The estimate over the truth lies between ` +
    `the lower and the upper ratio in ${percent(confidence)} of cases.`,
  shard: (index: number, count: number): string =>
    `This is shard ${index} of ${count}. Keep its JSON, and merge it with the others.`,
  bySite: (period: number): string => `The ${figure(period)}-year flood at each site`,
  verdicts: (regions: number, [low, middle, high]: number[]): string =>
    `Of ${figure(regions)} regions, H1 was below 1 in ${percent(low)}, from 1 to 2 in ${percent(middle)}, and 2 or ` +
    `more in ${percent(high)}.`,
  floods: "Floods at all sites",
  growthCurve: "Growth curve",
  estimator: "Estimator",
  site: "Site",
  years: "Years",
  bias: "Bias (%)",
  rmse: "RMSE (%)",
  lower: "Lower ratio",
  upper: "Upper ratio",
  tests: "Heterogeneity and goodness of fit",
  spreadOfH: "Distribution of H",
  shareBelow: "Regions with a lower H (%)",
  measure: "Measure",
  mean: "Mean",
  sd: "SD",
  goodness: "Goodness of fit, Z",
  distribution: "Distribution",
  meanZ: "Mean Z",
  accepted: "Share accepted",
  best: "Share chosen",
};
