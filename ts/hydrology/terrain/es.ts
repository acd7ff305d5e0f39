import { figure, percent, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

const named = (site: string): string => site ? `El punto «${site}»` : "El punto";
const pair = ([a, b]: number[]): string => `${+a.toFixed(6)}, ${+b.toFixed(6)}`;

function list(names: string[]): string {
  const shown = names.slice(0, 12).map((name) => `"${name}"`).join(", ");
  return names.length > 12 ? `${shown} y ${names.length - 12} más` : shown;
}

export const notices: typeof en.notices = {
  "basin-too-many-outlets": (count, most) => `La tabla tiene ${count} salidas y el límite es ${most}. Divídala.`,
  "basin-too-many-reaches": (most, areaKm2) =>
    `Los cauces que nacen con ${figure(areaKm2, 3)} km² dan más de ${most} tramos. Aumente --channel-area.`,
  "dem-not-degrees": (left, top) =>
    `El MDE dice estar en grados, pero su esquina está en ${pair([left, top])}. Indique su sistema real con --crs.`,
  "dem-taken-as-degrees": () =>
    "El MDE no indica su sistema de coordenadas. Sus números parecen grados y se tomaron como WGS 84. Si no lo son, use --crs.",
  "dem-taken-as-metres": () =>
    "El MDE no indica su sistema de coordenadas y sus unidades se tomaron como metros. Use --crs para obtener latitudes y longitudes, y archivos SIG en su lugar.",
  "dem-scale-corrected": (error) =>
    `La proyección del MDE deforma aquí la escala hasta ${percent(error)}. Las áreas y longitudes son las del ` +
    "terreno, así que un SIG puede mostrar otras.",
  "dem-much-filled": (share, deepestM) =>
    `El relleno elevó ${percent(share)} de las celdas, hasta ${figure(deepestM, 3)} m. Si hay una cuenca cerrada, ` +
    "consérvela con --sink; si un terraplén cierra un valle, córtelo en el MDE.",
  "point-without-position": (site) =>
    `${named(site)} no tiene posición. Indique lat y lon, o x e y en las coordenadas del MDE.`,
  "point-needs-crs": (site) =>
    `${named(site)} está en latitud y longitud, pero el MDE no indica su sistema de coordenadas. Délo con --crs.`,
  "point-off-grid": (site, point, extent, meant) =>
    `${named(site)} (${pair(point)}) queda fuera del MDE, que abarca x de ${pair(extent).replace(",", " a")} e y de ${
      pair(extent.slice(2)).replace(",", " a")
    }.${
      meant
        ? ` La latitud ${meant[1]} y la longitud ${meant[0]} quedarían dentro: --lat=${meant[1]} --lon=${meant[0]}.`
        : ""
    }`,
  "point-on-nodata": (site, point) =>
    `${named(site)} (${pair(point)}) cae en una celda sin dato (nodata) del MDE. Muévalo a donde haya elevaciones.`,
  "outlet-off-channel": (radiusM, areaKm2) =>
    `No hay cauce (${figure(areaKm2, 3)} km² o más) a ${figure(radiusM, 3)} m o menos de la salida, así que la ` +
    "cuenca es un trozo de ladera. Revise el punto, aumente --snap o reduzca --channel-area.",
  "outlet-near-larger-channel": (metres, otherKm2, ownKm2) =>
    `La salida está en un cauce de ${figure(ownKm2, 3)} km², y otro de ${figure(otherKm2, 3)} km² pasa a ` +
    `${figure(metres, 3)} m. Si buscaba ese, mueva el punto o use --expected-area.`,
  "basin-cut-by-edge": (cells) =>
    `La cuenca toca el borde de los datos en ${cells} celdas, así que su área real puede ser mayor. Añada las cartas vecinas o rellene los huecos del MDE.`,
  "basin-few-cells": (cells) =>
    `El número de celdas de la cuenca es solo ${cells}, y sus longitudes y pendientes dicen poco. Revise la salida o use un MDE más fino.`,
  "basin-area-differs": (foundKm2, expectedKm2) =>
    `La cuenca tiene ${figure(foundKm2, 4)} km² y se esperaban ${figure(expectedKm2, 4)} km². Revise la salida y el ` +
    "parteaguas en el mapa.",
  "reaches-level": (ids, slope) =>
    `Los tramos casi sin desnivel en el MDE tomaron su pendiente junto con el río aguas abajo, y al menos ${slope}: ` +
    `${someOf(ids)}. Sus tiempos de traslado dependen de ella.`,
  "main-channel-level": (slope) =>
    `La pendiente del cauce principal es menor que ${slope}. En terreno tan plano, el parteaguas y los tiempos de concentración son poco confiables.`,
  "basin-mean-partial": (name, share) =>
    `El ráster «${name}» cubre ${percent(share)} de la cuenca, y su media es solo de esa parte.`,
  "cover-crs-assumed": (source) =>
    `Entre ${source} y el modelo de elevación, solo uno tiene sistema de coordenadas conocido. Se supuso que lo comparten.`,
  "cover-misses-basin": (source) =>
    `${source} no cubre ninguna parte de la cuenca. Revise su extensión y su sistema de coordenadas, que --crs da a los archivos que no lo declaran.`,
  "cover-not-classes": (source, most) =>
    `${source} tiene más de ${figure(most)} valores distintos en la cuenca, así que no es un mapa de clases de ` +
    "cobertura.",
  "cover-incomplete": (source, share) =>
    `${source} no tiene datos en el ${percent(share, 2)} de la cuenca. Las fracciones de cobertura de cada tramo ` +
    "omiten esa área.",
  "cover-overlaps": (source, share) =>
    `En ${source} se traslapan polígonos de distinta cobertura, en el ${percent(share, 2)} de la cuenca. Las ` +
    `fracciones de cobertura de cada tramo omiten esa área.`,
  "cover-classes-unknown": (source, labels, share) =>
    `${source}: el ${percent(share, 2)} de la cuenca está en clases sin cobertura asignada: ${list(labels)}. Las ` +
    `fracciones de cobertura de cada tramo omiten esa área. Agréguelas a la tabla de --cover-classes.`,
  "cover-classes-taken": (source, taken) =>
    `${source}: las clases se tomaron como estas coberturas: ${someOf(taken, 40)}. Las coberturas de las clases del ` +
    "INEGI son criterio de Avenida. Para cambiarlas, edite la tabla basin-covers.csv (--out DIR) y pásela a --cover-classes.",
  "cover-reaches-without": (reaches) =>
    `Estos tramos quedaron sin cobertura, pues se conoce en menos de la mitad de su área: ${someOf(reaches)}.`,
};
