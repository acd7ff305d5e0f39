import { someOf } from "../../core/figures.ts";

export const notices = {
  "raster-empty": (file: string): string => `${file} is empty. Copy or download it again.`,
  "raster-format-unknown": (file: string): string =>
    `${file} is not a GeoTIFF, an ESRI ASCII grid, an .hgt or a .bil. Unzip it if it is an archive, or export it as GeoTIFF.`,
  "raster-only-sidecars": (files: string[]): string =>
    `There is no raster in ${someOf(files)}. Give the .tif, .asc, .hgt or .bil file itself.`,
  "raster-no-header": (file: string): string =>
    `${file} cannot be read without its .hdr file. Keep the two together, under the same name.`,
  "raster-truncated": (file: string, bytes: number, needed: number): string =>
    `${file} is cut short: it has ${bytes} bytes, and needs at least ${needed}. Copy or download it again.`,
  "raster-longer": (file: string, bytes: number, needed: number): string =>
    `${file} has ${bytes} bytes, but its header describes ${needed}. Check NCOLS, NROWS and NBITS in the .hdr file.`,
  "raster-damaged": (file: string): string =>
    `${file} is damaged: its contents cannot be decoded. Copy or export it again.`,
  "raster-header-lacks": (file: string, keyword: string): string =>
    `The header of ${file} lacks ${keyword}. Add it, or export the raster again.`,
  "raster-header-wrong": (file: string, found: string): string =>
    `The header of ${file} has an impossible value: ${found}. Export the raster again.`,
  "raster-cell-count": (file: string, count: number, width: number, height: number): string =>
    `${file} has ${count} values for ${width} × ${height} cells: it is cut short, or its header is wrong. Copy or export it again.`,
  "raster-not-a-number": (file: string, row: number, column: number, found: string): string =>
    `${file} has "${found}" in place of a number, at row ${row} and column ${column} of the grid. Correct it, or export the raster again.`,
  "raster-too-large": (file: string, width: number, height: number, most: number): string =>
    `${file} spans ${width} × ${height} cells, over the limit of ${most / 1e6} million. Clip it to the basin, or ` +
    "use larger cells.",
  "raster-too-many-tiles": (count: number, most: number): string =>
    `There are ${count} tiles, over the limit of ${most}. Merge them in a GIS.`,
  "raster-rotated": (file: string): string =>
    `The grid of ${file} is rotated or flipped. Resample it in a GIS with north up (gdalwarp).`,
  "raster-not-placed": (file: string): string =>
    `${file} does not say where it lies or how large its cells are. Give its world file (.tfw, .blw), or export it as GeoTIFF.`,
  "raster-several-bands": (file: string, bands: number): string =>
    `${file} has ${bands} bands, and may be a picture. Export only the band that holds the values (gdal_translate -b 1).`,
  "raster-sample-type": (file: string, type: string): string =>
    `The cells of ${file} are of type ${type}, which is not read. Export it as Float32.`,
  "raster-compression": (file: string, method: string): string =>
    `The compression of ${file} (${method}) is not read. Export it with DEFLATE or LZW (gdal_translate -co COMPRESS=DEFLATE).`,
  "raster-hgt-name": (file: string): string =>
    `An .hgt file is placed by its name, and ${file} does not give a place. Restore its name, such as N15W094.hgt.`,
  "raster-hgt-size": (file: string, bytes: number): string =>
    `${file} is cut short or is not an SRTM tile: its ${bytes} bytes are not 1201 × 1201 or 3601 × 3601 cells. Download it again.`,
  "raster-mask-differs": (mask: string, file: string): string =>
    `The mask ${mask} is not the size of ${file}. If it was left from an earlier raster, remove it.`,
  "raster-all-nodata": (files: string[]): string =>
    `No cell of ${someOf(files)} has a value. Check the area that was exported.`,
  "raster-cells-differ": (first: string, firstSize: string, other: string, otherSize: string): string =>
    `The cells of ${first} measure ${firstSize}, and those of ${other} ${otherSize}. Resample the tiles to one grid in a GIS.`,
  "raster-misaligned": (first: string, other: string): string =>
    `The cells of ${other} do not line up with those of ${first}. Resample the tiles to one grid in a GIS.`,
  "raster-systems-differ": (first: string, other: string): string =>
    `${first} and ${other} do not declare the same coordinate system. Reproject them to one; if one declares none, name it with --crs.`,
  "raster-nodata-assumed": (file: string, value: number, cells: number): string =>
    `${file} does not declare ${value} as nodata, but cells with that value were taken as missing: ${cells}.`,
  "raster-feet": (file: string): string => `${file} gives its heights in feet. They were converted to metres.`,
  "raster-unit-converted": (file: string, unit: string): string =>
    `${file} gives its heights in "${unit}". They were converted to metres.`,
  "raster-unit-unknown": (file: string, unit: string): string =>
    `${file} gives its values in "${unit}", which is not a known unit of height. They were taken as metres. Check that it is a DEM, and give its unit with --elevation-unit.`,
  "raster-unit-kept": (file: string, unit: string): string =>
    `${file} gives its heights in "${unit}", so --elevation-unit was not applied. If the file is wrong, correct its unit (gdal_edit.py -units).`,
  "raster-tiles-disagree": (cells: number): string =>
    `Where the tiles overlap, some cells have different values: ${cells}. Those of the tile given first were kept.`,
  "raster-mosaic-holes": (): string => `The tiles do not fill their rectangle. The rest was taken as missing data.`,
};
