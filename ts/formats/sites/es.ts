import { figure, someOf } from "../../core/figures.ts";
import { at, list } from "../table/es.ts";
import type * as en from "./en.ts";

const EXPECTED = {
  "number": "ser un número",
  "positive": "ser mayor que cero",
  "not-negative": "ser cero o más",
  "fraction": "estar entre 0 y 1",
  "degrees": "ser una posición en grados",
  "curve-number": "ser un número de curva, de 1 a 100",
  "manning": "ser una n de Manning, mayor que 0 y no mayor que 1",
  "soil-group": "ser un grupo de suelo: A, B, C o D",
};

function atLines(source: string, lines: number[]): string {
  return `${source}, ${lines.length > 1 ? "líneas" : "línea"} ${someOf(lines)}`;
}

export const notices: typeof en.notices = {
  "moments-read": (source, lacksT5) =>
    `${source} se leyó como los momentos L de cada estación. Sin los registros, no se les aplican pruebas.` +
    (lacksT5 ? " Donde falta t_5 se toma como 0, así que no confíe en una curva Wakeby." : ""),
  "moments-invalid": (source, site, column, least, most) =>
    `${source}: falta ${column} de ${site}, o está fuera de rango. Cada estación requiere n de ${least} a ${most}, ` +
    "una media mayor que 0, t entre 0 y 1, y t_3 y t_4 entre -1 y 1.",
  "moments-not-records": (source) =>
    `${source} contiene momentos L y no registros, así que no se pueden elegir años ni convertir unidades.`,
  "envelope-column-missing": (file, key, headers) =>
    `${file} no tiene la columna ${key}. ` +
    `La tabla de envolventes necesita site, area_km2, mean_peak y max_peak; se encontró ${someOf(headers)}.`,
  "envelope-column-unit": (file, header) =>
    `${file}: la columna ${header} no está en unidades de gasto. Exprésela en m³/s, ft³/s o L/s.`,
  "envelope-column-assumed": (file, header) =>
    `${file}: la columna ${header} no indica unidad y se leyó en m³/s. Si está en otra, indíquela en su encabezado.`,
  "envelope-row-incomplete": (file, line, site) =>
    `${at(file, line)}: a ${site} le falta el área, la media o el gasto máximo, y quedó fuera de las envolventes.`,
  "envelope-row-invalid": (file, line, site) =>
    `${at(file, line)}: ${site} necesita área y media mayores que 0, y un gasto máximo no menor que la media.`,
  "column-repeated": (source, first, second) =>
    `${source}: las columnas "${first}" y "${second}" nombran lo mismo. Cambie el nombre de una o elimínela.`,
  "column-converted": (source, column, key) => `${source}: la columna "${column}" se convirtió a ${key}.`,
  "site-described-twice": (source, site, first, second) =>
    `${source}, líneas ${first} y ${second}: ${site} se describe dos veces. Deje una fila por sitio.`,
  "descriptor-unreadable": (source, line, text, column) =>
    `${at(source, line)}: "${text}" no es un número, así que este sitio queda sin valor numérico de "${column}".`,
  "not-degrees": (source, line, text) =>
    `${at(source, line)}: ${text} está fuera del intervalo de una latitud o una longitud en grados. Revise que ` +
    `no estén intercambiadas; titule x_m y y_m las coordenadas proyectadas, y las distancias con su unidad.`,
  "reaches-column-missing": (source, missing, headers) =>
    `${source} no es una tabla de tramos: le falta ${list(missing)}. Sus columnas son ${list(headers)}. Necesita ` +
    `tramo, aguas_abajo, longitud_km, area_km2 y, además, pendiente o bien cota_inferior_m y cota_superior_m.`,
  "reaches-column-unit": (source, header) =>
    `${source}: no se puede usar la unidad de "${header}". Dé longitudes en km o m, cotas y anchos en m y pendientes en m/m o %.`,
  "reaches-columns-unused": (source, headers) => `${source}: columnas que no se usaron: ${list(headers)}.`,
  "reaches-too-many": (source, most) =>
    `${source} rebasa el límite de ${
      figure(most)
    } tramos. Delimite otra vez la cuenca, con un área mayor en avenida basin --channel-area.`,
  "reach-value-blank": (source, line, key) => `${at(source, line)}: al tramo le falta ${key}. Complete el dato.`,
  "reach-value-invalid": (source, line, header, found, rule) =>
    `${at(source, line)}: "${header}" vale "${found}" y debe ${EXPECTED[rule]}.`,
  "reach-no-slope": (source, line) =>
    `${at(source, line)}: el tramo no tiene pendiente ni desnivel de su extremo superior al inferior. Dé una ` +
    `pendiente mayor que cero.`,
  "reach-slope-differs": (source, lines) =>
    `${atLines(source, lines)}: la pendiente difiere del desnivel entre la longitud más de lo que explica el ` +
    `redondeo. Se usó el desnivel entre la longitud. Para usar la pendiente escrita, deje las cotas en blanco.`,
  "reach-rises": (source, lines) =>
    `${atLines(source, lines)}: el extremo inferior está más alto que el superior. Se usó la columna de pendiente; ` +
    `revise las cotas.`,
  "reach-slope-steep": (source, lines) =>
    `${atLines(source, lines)}: una pendiente pasa de 1 m/m (45°). Si son porcentajes, ponga (%) en su encabezado.`,
  "reach-repeated": (source, id, first, second) =>
    `${source}, líneas ${first} y ${second}: el tramo "${id}" aparece dos veces. Dé a cada tramo su propia ` +
    `clave, o a cada cuenca su propia tabla.`,
  "reach-link-missing": (source, line, id, downstream) =>
    `${at(source, line)}: el tramo "${id}" descarga en "${downstream}", que falta en la tabla. Agregue ese tramo, o ` +
    `deje la celda en blanco si es la salida.`,
  "reach-cycle": (source, line, ids, count) =>
    `${at(source, line)}: los tramos forman un ciclo, ${ids.join(" → ")}${count > ids.length ? " → …" : ""} → ` +
    `${ids[0]}, y nunca llegan a una salida. Corrija la columna del tramo aguas abajo; en la salida va en blanco.`,
  "reach-coefficients-twice": (source, line) =>
    `${at(source, line)}: el tramo tiene un coeficiente para todos los periodos de retorno y otros por periodo. ` +
    `Deje un solo tipo.`,
  "reach-shares-total": (source, line, total) =>
    `${at(source, line)}: las fracciones de cobertura suman ${figure(total)} y deben sumar 1 o 100.`,
  "reaches-column-taken": (source, header, key) =>
    `${source}: por sus valores, la columna "${header}" se leyó como ${key}. Si es otra cosa, cámbiele el nombre.`,
};
