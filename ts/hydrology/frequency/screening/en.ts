import { amount } from "../../../core/figures.ts";
import { datedValues } from "./dated-values.ts";

type Tests = (keyof typeof text.testNames)[];

/** Nothing places undated peaks in years, so their slope is from one to the next. */
export type RecordKind = "maxima" | "peaks" | "undated-peaks";

/** The change that Pettitt's test found. */
export interface Shift {
  changeYear?: number;
  countBefore: number;
  meanBefore: number;
  meanAfter: number;
}

const named = (tests: Tests): string => tests.map((test) => text.testNames[test]).join(", ");

function shifted({ changeYear, countBefore, meanBefore, meanAfter }: Shift, unit: string): string {
  return `: its mean goes from ${amount(meanBefore, unit)} to ${amount(meanAfter, unit)} after ` +
    (changeYear ?? `value ${countBefore}`);
}

export const notices = {
  "record-not-homogeneous": (tests: Tests, shift: Shift | null, unit: string): string =>
    `The record is not homogeneous (fails ${named(tests)})` +
    (shift ? shifted(shift, unit) : ": its earlier and later years differ") +
    ". A design value fitted to all of it may not describe the site today. Look for a dam, a change in land use or " +
    "a moved gauge; if there is one, use only the years since, with --years.",
  "record-homogeneity-doubtful": (tests: Tests): string =>
    `Weak sign that the record is not homogeneous (fails only ${named(tests)}, as sound records often do). ` +
    "Alone, it is no reason to doubt the design value, unless you know of a change in the basin or the gauge.",
  "record-not-independent": (tests: Tests, kind: RecordKind): string =>
    `The ${kind === "maxima" ? "years" : "peaks"} do not look independent (fails ${named(tests)}). The record then ` +
    "holds less information than its length suggests, and the design value is less certain than its limits show.",
  "record-trend": (tests: Tests, rising: boolean, slope: number, unit: string, kind: RecordKind): string =>
    `The ${kind === "maxima" ? "annual maxima" : "peaks"} ${rising ? "rise" : "fall"} with time` +
    (slope > 0 ? `, by about ${amount(slope, unit, 3)} a ${kind === "undated-peaks" ? "peak" : "year"}` : "") +
    ` (fails ${named(tests)}). The fit assumes no trend, so the design value may be too ` +
    (rising ? "low for the years ahead." : "high; do not lower it unless the cause is known and will last.") +
    " If a change in the basin explains it, --years keeps only the years since.",
  "record-low-outliers": (values: number[], years: number[], threshold: number, unit: string): string =>
    `Unusually low, below the Grubbs-Beck threshold of ${amount(threshold, unit)}: ` +
    `${datedValues(values, years, unit)}. Such values are kept, but can distort the design value, most of all in ` +
    "fits on logarithms. Check for an error or an incomplete year; --exclude-years leaves such a year out.",
};

export const text = {
  testNames: {
    "helmert": "Helmert",
    "student": "Student t",
    "cramer": "Cramer",
    "anderson": "Anderson",
    "von-neumann": "Von Neumann",
    "sneyers": "Sneyers",
    "mann-kendall": "Mann-Kendall",
    "spearman": "Spearman",
    "bartlett": "Bartlett",
    "pettitt": "Pettitt",
    "high-outliers": "High outliers (Grubbs-Beck)",
    "low-outliers": "Low outliers (Grubbs-Beck)",
  },
  testedProperties: { homogeneity: "Homogeneity", independence: "Independence", trend: "Trend", outliers: "Outliers" },
};
