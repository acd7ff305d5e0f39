import type { Edit, MeaningOptions } from "../../core/meaning.ts";
import type { YearOptions } from "../../core/years.ts";

/** What settles a table that its content leaves ambiguous. Each is a flag of the same name. */
export interface ReadOptions extends YearOptions, MeaningOptions {
  decimal?: "point" | "comma";
  dateOrder?: "dmy" | "mdy";
  /** A WHATWG label, such as `windows-1252` or `utf-16le`. */
  encoding?: string;
  /** The one sheet of a workbook to read, by name or by position from 1. */
  sheet?: string;
  /** The header of the value column, when a table has several. */
  column?: string;
  /** The unit to which all values are converted, such as `m3/s` or `mm`. */
  unit?: string;
  /** The unit of the files that state none. */
  inputUnit?: string;
  /** Numbers or words that stand for a missing value. */
  gapCodes?: string[];
  /** Numbers or words that stand for a trace of rain, which is read as 0. */
  traceCodes?: string[];
  /** What a step without a row is, in a dated table. Default: missing. */
  absentRows?: "missing" | "dry";
  /** The month in which a year starts, from 1 to 12. Default: 1. */
  yearStart?: number;
  /** The share of a year that must have values for its maximum to be taken. Default: 0.9. */
  minCoverage?: number;
  /** @internal Has no flag: a study file gives them. */
  edits?: Edit[];
  /** @internal Has no flag. A table of peaks may then hold several of one year. */
  peaksMayShareYears?: boolean;
  /** @internal Has no flag. The run has gauges from other files, so the choice of years may empty all of these. */
  othersRemain?: boolean;
}
