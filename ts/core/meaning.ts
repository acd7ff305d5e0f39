/** What a gauge's values are. A reader gives only what its file states, by its format or in words. */
export interface Stated {
  quantity?: "flow" | "rain" | "stage";
  /** What each value is of its step: the highest instant, the mean, the total, or the highest of the daily values. */
  statistic?: "peak" | "mean" | "total" | "daily-maximum";
  /** The time that each value of a series stands for. A record has its own step. */
  step?: "year" | "month" | "day";
  /** Where the values were: a spreadsheet's letter for a column, or an agency's name for the field. */
  column?: string;
  /** The header's factor, which the values have already been multiplied by: 0.1 for tenths, 1000 for thousands. */
  scale?: number;
}

export const QUANTITIES = ["flow", "rain", "stage"] as const;
export const STATISTICS = ["peak", "mean", "total"] as const;
export const QUANTITY_BY_UNIT: Record<string, Stated["quantity"]> = {
  "m³/s": "flow",
  "ft³/s": "flow",
  "L/s": "flow",
  "mm": "rain",
  "in": "rain",
  "m": "stage",
  "ft": "stage",
};

/** What the user says that the values are. It wins over the files. */
export interface MeaningOptions {
  quantity?: typeof QUANTITIES[number];
  statistic?: typeof STATISTICS[number];
}

/** What a gauge's values were taken to be. */
export interface Reading extends Omit<Stated, "step"> {
  site: string;
  unit?: string;
  /** Minutes, or the time that each value stands for. `none` is for exceedances. */
  step: number | "year" | "month" | "none";
  /** Those that neither the file nor the user stated. */
  guessed: ("quantity" | "statistic" | "step")[];
  /** The first and the last. */
  years?: [number, number];
  edits?: Edit[];
}

/** A change that a study makes to a gauge: a new `name`, a corrected `value` of a year, or a year left out. */
export interface Edit {
  /** As the file names it. */
  gauge: string;
  name?: string;
  year?: number;
  /** In minutes: which of a recording gauge's maxima of that year is corrected. */
  duration?: number;
  value?: number;
  reason?: string;
  /** Once applied: the value that the file has. */
  was?: number;
}
