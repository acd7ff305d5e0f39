/** The annual maxima of one gauge, in time order, without gaps' markers. */
export interface Series {
  site: string;
  values: number[];
  /** One year a value, rising. Absent for a bare column. */
  years?: number[];
  /** As it is shown: `m³/s`, `ft³/s`, `mm`, `in`. Absent when the input does not say. */
  unit?: string;
}

/** One row of a sites table. A blank cell has no key. */
export interface SiteDescription {
  site: string;
  /** Numeric cells by canonical column name: `area_km2`, `lat`, `lon`, `x_m`, `y_m` and any other. */
  numbers: Record<string, number>;
  /** Every other cell as text, the numeric ones too, so that any column can name a group. */
  labels: Record<string, string>;
}

/** A file as a front end hands it over: the name is for messages and is never opened. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}
