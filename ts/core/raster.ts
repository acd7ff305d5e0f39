/** Where a north-up grid lies, in the units of its coordinate system. */
export interface Grid {
  width: number;
  height: number;
  /** The outer corner of the first cell. */
  left: number;
  top: number;
  /** Both positive. */
  cellWidth: number;
  cellHeight: number;
  /** An EPSG code, a WKT or a proj string. Absent when the file does not say. */
  crs?: number | string;
}

/** Row by row from the top. Whatever marked a missing cell in the file is now `INT16_NODATA`, or NaN. */
export interface Raster extends Grid {
  values: Int16Array | Float32Array;
}

export const INT16_NODATA = -32768;

/** NaN for a missing cell. */
export function valueAt({ values }: Raster, cell: number): number {
  return values instanceof Int16Array && values[cell] === INT16_NODATA ? NaN : values[cell];
}

/** At 13 bytes a cell this leaves half of the kernel's 4 GB for rough ground and for the basin. */
export const MOST_CELLS = 150_000_000;
