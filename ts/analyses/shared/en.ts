import type { Bounds, Shape } from "./options.ts";

export const hint = (meant?: string): string => meant ? ` Did you mean ${meant}?` : "";
const files = (count: number): string => count === 1 ? "one file" : `${count} files`;

const bound = (value = 0): number => Number.isInteger(value) ? value : Number(value.toPrecision(4));

function range({ min, max, above, below }: Bounds): string {
  if (min !== undefined && max !== undefined) return ` from ${bound(min)} to ${bound(max)}`;
  const limits = Object.entries({ "at least": min, above, "at most": max, below });
  return limits.filter(([, limit]) => limit !== undefined).map(([words, limit]) => ` ${words} ${bound(limit)}`).join(
    " and",
  );
}

function wanted(shape: Shape): string {
  switch (shape.kind) {
    case "number":
      return `a number${range(shape.bounds)}`;
    case "integer":
      return `a whole number${range(shape.bounds)}`;
    case "choice":
      return `one of ${shape.choices.join(", ")}`;
    case "years":
      return "a year of four digits, or a range with its earlier year first, such as 1985, 1970-1993 or 1970-";
    case "list":
      return shape.item.kind === "file" ? "one or more files" : `a comma-separated list, each ${wanted(shape.item)}`;
    default:
      return { text: "a name", flag: "true or false", file: "a file" }[shape.kind];
  }
}

export const rainOptions = {
  ratio: "The 1-hour depth over the 24-hour depth, for gauges read once a day.",
  intervalFactor: "True maxima over those read at fixed times. Default: 1.13 for daily readings, else 1.",
  formula:
    "For durations under a day. table: a power law, with Meza Olea's ratios under an hour. power: the power law throughout. thesis: table, with his misprinted 15-minute ratio.",
  hourDepths: "1-hour depths in mm by return period, in place of records.",
  design: "Follow the Bayesian blend, or one fit. Default: blend, but fit if a distribution or a method is named.",
  distribution: "Of the fit to the maxima of every duration. Default: gumbel.",
  method: "Default: moments for gumbel and gumbel2, likelihood for tcev, else lmoments.",
};

export const coverOptions = {
  cover: "The land cover of reaches without a coefficient or cover of their own.",
  coefficient: "In place of --cover, one runoff coefficient for all return periods.",
  curveNumber: "The curve number of reaches that get none from their own columns or cover.",
  soilGroup: "The hydrologic soil group of reaches that state none. With land cover, it gives the curve number.",
  coverClasses: "A table that overrides the built-in covers and curve numbers: class, cover, cn_a to cn_d.",
};

export const notices = {
  "option-unknown": (typed: string, meant?: string): string =>
    `There is no option ${typed}.${hint(meant) || " The help lists them all."}`,
  "option-missing": (option: string, shape: Shape): string => `${option} needs a value: ${wanted(shape)}.`,
  "option-invalid": (option: string, found: string, shape: Shape, meant?: string): string =>
    `${option} cannot be ${found}: it takes ${wanted(shape)}.${hint(meant)}`,
  "option-count": (option: string, least: number, most: number, found: number): string =>
    `${option} takes ${least === most ? least : `from ${least} to ${most}`} values, but has ${found}.`,
  "option-one-file": (option: string): string => `${option} takes one file, but was given several.`,
  "files-too-few": (command: string, least: number): string =>
    `${command} needs at least ${files(least)}. Name it, or pipe the data in; see avenida ${command} --help.`,
  "files-too-many": (command: string, most: number, found: number): string =>
    `${command} takes at most ${files(most)}, but was given ${found}.`,
  "gauge-skipped": (reason: string): string => `Left out. ${reason}`,
  "result-not-finite": (path: string): string =>
    `At least one figure could not be computed, and is null in the JSON. The first is ${path}.`,
};

export const text = {
  about: "Avenida estimates design floods, with confidence limits, warnings and a report.",
  options: {
    periods: "Return periods, in years.",
    confidence: "Two-sided level of the confidence limits.",
    resamples: "Simulated samples behind the limits; 0 gives no limits.",
    seed: "Seed of the random numbers. The same seed gives the same result.",
    lang: "Language of the messages and the report. Default: that of your locale.",
    threads: "The most threads to use. It never changes the result.",
    decimal: "The decimal mark, where a file leaves it in doubt.",
    quantity: "What the values are, where the file does not say.",
    statistic: "What each value is of its day, month or year, where the file does not say.",
    dateOrder: "Day first or month first, where a file's dates leave it in doubt.",
    encoding: "The text encoding, such as windows-1252, if it is not detected.",
    sheet: "The sheet of a workbook to read, by name or by position from 1.",
    column: "The column that holds the values, where several could.",
    unit: "Convert all values to this unit, so that files in different units can be mixed.",
    inputUnit: "The unit of the files that state none.",
    gapCodes: "Numbers or words that stand for a missing value.",
    traceCodes: "Numbers or words that stand for a trace of rain, read as 0.",
    absentRows: "Whether the steps that a dated table does not list are missing or dry.",
    yearStart: "The month in which a year starts, such as 10 for October. Default: 1.",
    minCoverage: "The share of a year that must have values for its maximum to be taken.",
    years: "Use only these years, such as 1970-1993, 1970- or 1950-1960,1970-1993.",
    excludeYears: "Leave out these years, such as 1985,1990-1992.",
  },
};
