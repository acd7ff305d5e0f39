/** Writes one band as an uncompressed GeoTIFF. */
import type { Grid } from "../../core/raster.ts";
import { projectionOf } from "../../geo/projection.ts";
import { wktOf } from "../../geo/wkt.ts";
import { viewOf } from "./bytes.ts";
import { ESRI_PREFIX, KEY, MODEL, PIXEL_IS_AREA, USER_DEFINED } from "./geokeys.ts";
import { COMPRESSION, FIELD, TAG } from "./tiff-tags.ts";

type Band = Uint8Array | Int16Array | Int32Array | Float32Array;
type Field = [tag: number, type: number, values: Uint8Array | Uint16Array | Uint32Array | Float64Array];

const [HEADER_BYTES, ENTRY_BYTES, STRIP_BYTES] = [8, 12, 1 << 16];
const [PHOTOMETRIC, BLACK_IS_ZERO, DESCRIPTION] = [262, 1, 270];

const shorts = (tag: number, ...values: number[]): Field => [tag, FIELD.short, Uint16Array.from(values)];
const longs = (tag: number, values: number[]): Field => [tag, FIELD.long, Uint32Array.from(values)];
const doubles = (tag: number, values: number[]): Field => [tag, FIELD.double, Float64Array.from(values)];
const text = (tag: number, value: string): Field => [tag, FIELD.text, new TextEncoder().encode(`${value}\0`)];
const bytesOf = (array: ArrayBufferView): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
const padded = (bytes: number): number => Math.ceil(bytes / 8) * 8;

/** A system without a code goes as WKT in a citation, which is where ESRI's programs and GDAL look for one. */
async function systemFields(crs: Grid["crs"]): Promise<Field[]> {
  if (crs === undefined) return [];
  const { epsg, geographic, definition } = await projectionOf(crs);
  // Version 1.1.0 with three keys, each as its number, the tag that holds it (0 for none), a count and a value.
  const keys = (model: number, last: number[]): Field =>
    shorts(TAG.geoKeys, 1, 1, 0, 3, KEY.model, 0, 1, model, KEY.rasterType, 0, 1, PIXEL_IS_AREA, ...last);
  if (epsg !== undefined && epsg < USER_DEFINED) {
    const kind = geographic ? "geographic" : "projected";
    return [keys(MODEL[kind], [KEY[kind], 0, 1, epsg])];
  }
  const citation = text(TAG.geoText, `${ESRI_PREFIX}${await wktOf(definition)}|`);
  return [keys(USER_DEFINED, [KEY.projectedCitation, TAG.geoText, citation[2].length - 1, 0]), citation];
}

/** The directory and its longer values come first, so that a reader can stream the cells. */
function assemble(fields: Field[], stripOffsets: Field, cells: Uint8Array): Uint8Array {
  let free = padded(HEADER_BYTES + 2 + ENTRY_BYTES * fields.length + 4);
  const start = fields.reduce((end, [, , values]) => end + padded(values.byteLength), free);
  stripOffsets[2].forEach((offset, i) => stripOffsets[2][i] = start + offset);
  const bytes = new Uint8Array(start + cells.length);
  const view = viewOf(bytes);
  bytes.set([0x49, 0x49, 42, 0, HEADER_BYTES, 0, 0, 0, fields.length]);
  fields.toSorted(([a], [b]) => a - b).forEach(([tag, type, values], i) => {
    const entry = HEADER_BYTES + 2 + ENTRY_BYTES * i;
    view.setUint16(entry, tag, true);
    view.setUint16(entry + 2, type, true);
    view.setUint32(entry + 4, values.length, true);
    if (values.byteLength <= 4) return bytes.set(bytesOf(values), entry + 8);
    view.setUint32(entry + 8, free, true);
    bytes.set(bytesOf(values), free);
    free += padded(values.byteLength);
  });
  bytes.set(cells, start);
  return bytes;
}

/** `values` go row by row from the top, and are written as they are: missing cells must already hold `nodata`. */
export async function writeGeoTiff(
  grid: Grid,
  values: Band,
  nodata: number,
  description?: string,
): Promise<Uint8Array> {
  const { width, height } = grid;
  if (values.length !== width * height) throw new Error(`${values.length} values for ${width} × ${height} cells`);
  const stride = width * values.BYTES_PER_ELEMENT;
  const rows = Math.min(Math.ceil(STRIP_BYTES / stride), height);
  const starts = Array.from({ length: Math.ceil(height / rows) }, (_, i) => i * rows * stride);
  const stripOffsets = longs(TAG.stripOffsets, starts);
  const fields = [
    longs(TAG.width, [width]),
    longs(TAG.height, [height]),
    shorts(TAG.bits, 8 * values.BYTES_PER_ELEMENT),
    shorts(TAG.compression, COMPRESSION.none),
    shorts(PHOTOMETRIC, BLACK_IS_ZERO),
    ...description ? [text(DESCRIPTION, description)] : [],
    stripOffsets,
    shorts(TAG.bands, 1),
    longs(TAG.rowsPerStrip, [rows]),
    longs(TAG.stripBytes, starts.map((start) => Math.min(rows * stride, values.byteLength - start))),
    shorts(TAG.sampleFormat, values instanceof Float32Array ? 3 : values instanceof Uint8Array ? 1 : 2),
    doubles(TAG.pixelScale, [grid.cellWidth, grid.cellHeight, 0]),
    doubles(TAG.tiePoints, [0, 0, 0, grid.left, grid.top, 0]),
    ...await systemFields(grid.crs),
    text(TAG.nodata, String(nodata).toLowerCase()),
  ];
  return assemble(fields, stripOffsets, bytesOf(values));
}
