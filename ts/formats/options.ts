/** What settles a table that its content leaves ambiguous. Each is a flag of the same name. */
export interface ReadOptions {
  decimal?: "point" | "comma";
  dateOrder?: "dmy" | "mdy";
  /** A WHATWG label, such as `windows-1252` or `utf-16le`. */
  encoding?: string;
  /** The one sheet of a workbook to read, by name or by position from 1. */
  sheet?: string;
  /** The header of the value column, when a table has several. */
  column?: string;
}
