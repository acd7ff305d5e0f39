import { someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "raster-empty": (file) => `${file} está vacío. Cópielo o descárguelo de nuevo.`,
  "raster-format-unknown": (file) =>
    `${file} no es GeoTIFF, malla ASCII de ESRI, .hgt ni .bil. Si es un archivo comprimido, extráigalo; si no, expórtelo como GeoTIFF.`,
  "raster-only-sidecars": (files) =>
    `No hay ningún ráster en ${someOf(files)}. Dé el propio archivo .tif, .asc, .hgt o .bil.`,
  "raster-no-header": (file) =>
    `${file} no puede leerse sin su archivo .hdr. Manténgalos juntos y con el mismo nombre.`,
  "raster-truncated": (file, bytes, needed) =>
    `${file} está truncado: tiene ${bytes} bytes y necesita al menos ${needed}. Cópielo o descárguelo de nuevo.`,
  "raster-longer": (file, bytes, needed) =>
    `${file} tiene ${bytes} bytes, pero su encabezado describe ${needed}. Revise NCOLS, NROWS y NBITS en el archivo .hdr.`,
  "raster-damaged": (file) =>
    `${file} está dañado: no se puede decodificar su contenido. Cópielo o expórtelo de nuevo.`,
  "raster-header-lacks": (file, keyword) =>
    `Al encabezado de ${file} le falta ${keyword}. Agréguelo o exporte el ráster de nuevo.`,
  "raster-header-wrong": (file, found) =>
    `El encabezado de ${file} tiene un valor imposible: ${found}. Exporte el ráster de nuevo.`,
  "raster-cell-count": (file, count, width, height) =>
    `${file} tiene ${count} valores para ${width} × ${height} celdas: está truncado o su encabezado es incorrecto. Cópielo o expórtelo de nuevo.`,
  "raster-not-a-number": (file, row, column, found) =>
    `${file} tiene "${found}" en lugar de un número, en la fila ${row} y la columna ${column} de la malla. Corríjalo o exporte el ráster de nuevo.`,
  "raster-too-large": (file, width, height, most) =>
    `${file} abarca ${width} × ${height} celdas y rebasa el límite de ${most / 1e6} millones. Recórtelo a la cuenca ` +
    "o use celdas más grandes.",
  "raster-too-many-tiles": (count, most) => `Hay ${count} teselas y el límite es ${most}. Únalas en un SIG.`,
  "raster-rotated": (file) =>
    `La malla de ${file} está girada o invertida. Remuestréela en un SIG con el norte arriba (gdalwarp).`,
  "raster-not-placed": (file) =>
    `${file} no indica su ubicación ni el tamaño de sus celdas. Dé su archivo de georreferencia (.tfw, .blw) o expórtelo como GeoTIFF.`,
  "raster-several-bands": (file, bands) =>
    `${file} tiene ${bands} bandas; quizá sea una imagen. Exporte solo la banda que contiene los valores (gdal_translate -b 1).`,
  "raster-sample-type": (file, type) =>
    `Las celdas de ${file} son de tipo ${type}, que no se admite. Expórtelo como Float32.`,
  "raster-compression": (file, method) =>
    `No se admite la compresión de ${file} (${method}). Expórtelo con DEFLATE o LZW (gdal_translate -co COMPRESS=DEFLATE).`,
  "raster-hgt-name": (file) =>
    `Un archivo .hgt se ubica por su nombre, y ${file} no indica un lugar. Restituya su nombre, como N15W094.hgt.`,
  "raster-hgt-size": (file, bytes) =>
    `${file} está truncado o no es una tesela SRTM: sus ${bytes} bytes no son 1201 × 1201 ni 3601 × 3601 celdas. Descárguelo de nuevo.`,
  "raster-mask-differs": (mask, file) =>
    `La máscara ${mask} no tiene el tamaño de ${file}. Si quedó de un ráster anterior, quítela.`,
  "raster-all-nodata": (files) => `Ninguna celda de ${someOf(files)} tiene valor. Revise la zona que se exportó.`,
  "raster-cells-differ": (first, firstSize, other, otherSize) =>
    `Las celdas de ${first} miden ${firstSize}, y las de ${other}, ${otherSize}. Remuestree las teselas a una sola malla en un SIG.`,
  "raster-misaligned": (first, other) =>
    `Las celdas de ${other} no están alineadas con las de ${first}. Remuestree las teselas a una sola malla en un SIG.`,
  "raster-systems-differ": (first, other) =>
    `${first} y ${other} no declaran el mismo sistema de coordenadas. Reproyéctelos a uno solo; si alguno no lo declara, indíquelo con --crs.`,
  "raster-nodata-assumed": (file, value, cells) =>
    `${file} no declara ${value} como valor sin dato, pero las celdas con ese valor se tomaron como faltantes: ${cells}.`,
  "raster-feet": (file) => `${file} da sus elevaciones en pies. Se convirtieron a metros.`,
  "raster-unit-converted": (file, unit) => `${file} da sus elevaciones en "${unit}". Se convirtieron a metros.`,
  "raster-unit-unknown": (file, unit) =>
    `${file} da sus valores en "${unit}", que no es una unidad de elevación conocida. Se tomaron como metros. Revise que sea un MDE e indique su unidad con --elevation-unit.`,
  "raster-unit-kept": (file, unit) =>
    `${file} da sus elevaciones en "${unit}", por lo que no se aplicó --elevation-unit. Si el archivo está mal, corrija su unidad (gdal_edit.py -units).`,
  "raster-tiles-disagree": (cells) =>
    `Donde las teselas se traslapan hay celdas con valores distintos: ${cells}. Se conservaron los de la tesela que se dio primero.`,
  "raster-mosaic-holes": () => `Las teselas no llenan su rectángulo. El resto se tomó como zona sin datos.`,
};
