import { amount, figure, someOf } from "../../core/figures.ts";
import { yearRanges } from "../../core/years.ts";
import { at, both, list, yearOutOfRange } from "../table/es.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "month-unreadable": (source, line, text) =>
    yearOutOfRange(source, line, text.split(",")[0]) ??
      `${at(source, line)}: "${text}" no indica un año y un mes. ` +
        `Escriba el año calendario con cuatro cifras, y el mes con su nombre o del 1 al 12.`,
  "day-columns-incomplete": (source, line) =>
    `${at(source, line)}: una tabla con una columna por día necesita el año, el mes y los días 1 a 31, ` +
    `en ese orden. Corrija el encabezado.`,
  "day-not-in-month": (source, line, month, day, text) =>
    `${at(source, line)}: "${month}" no tiene día ${day}, pero su celda contiene ${text}. ` +
    `Revise que el renglón no esté desplazado y deje esa celda vacía.`,
  "water-year-ambiguous": (source, line, year) =>
    `${at(source, line)}: los meses no empiezan en enero, así que ${year} puede ser el año en que empiezan ` +
    `o en el que terminan. Escriba ambos años, como en 1960-61.`,
  "last-row-short": (source, line) =>
    `${at(source, line)}: al último renglón le faltan celdas y se omitió, pues el archivo puede estar truncado. ` +
    `Si es correcto, marque con NA sus celdas vacías.`,
  "tables-several": (source, line) =>
    `${at(source, line)}: hay una segunda tabla, al lado o debajo de la primera. ` +
    `Ponga cada una en su propio archivo u hoja, o únalas con una columna de estaciones.`,
  "calendar-layout": (source) =>
    `${source} tiene una columna por mes o por día. Proporcione una fila por fecha, ` +
    `o elija la columna de máximos anuales con --column.`,
  "site-repeated": (site, first, second) =>
    `${both(first, second)}: dos registros se llaman ${site}, y sin años no se pueden unir. ` +
    `Agregue los años o cambie el nombre de uno.`,
  "site-filled-down": (source, line, site) =>
    `${source}: las filas sin estación se asignaron a la estación de arriba, como la línea ${line} a ${site}.`,
  "site-names-merged": (source, line, spelling, site) =>
    `${at(source, line)}: "${spelling}" se tomó como la misma estación que "${site}".`,

  "years-left-out": (years, gauges) =>
    `Años excluidos a petición${gauges > 1 ? `, en las ${figure(gauges)} estaciones que tienen alguno` : ""}: ` +
    `${yearRanges(years)}.`,
  "years-all-kept": () => "--years no excluye nada: ningún registro tiene años fuera de los indicados.",
  "excluded-years-absent": (years) =>
    `--exclude-years indica años que no están en ningún registro: ${years.join(", ")}. Revise si hay un error.`,
  "largest-left-out": (year, value, next, unit) =>
    `Se excluyó el mayor valor del registro, ${amount(value, unit)} en ${year}; el mayor que queda es ` +
    `${amount(next, unit)}. Eso puede reducir el valor de diseño: justifíquelo en su informe.`,
  "largest-left-out-many": (gauges) =>
    `Los años excluidos contienen el mayor valor de ${figure(gauges.length)} estaciones: ${someOf(gauges)}. ` +
    "Eso puede reducir sus valores de diseño: justifíquelo en su informe.",
  "years-need-dates": (site) =>
    `--years y --exclude-years necesitan el año de cada valor, y ${site} tiene valores sin año. ` +
    "Agregue una columna de años.",
  "years-leave-nothing": (site, years) =>
    `La selección de años no deja nada de ${site}, que tiene ${yearRanges(years)}. Revise --years y --exclude-years.`,
  "record-years-cut": (kept, whole, exact) =>
    `De los ${whole} años de --record-years quedan ${kept}, y con ellos se calcula la tasa de picos.` +
    (exact ? "" : " Es una estimación, pues la tabla no indica qué años sin pico se aforaron. " +
      "Si lo sabe, mejor borre las filas e indique con --record-years los años que quedan."),
  "record-years-cut-many": (gauges) =>
    `Los años de --record-years se redujeron a los que quedan en ${figure(gauges.length)} estaciones: ` +
    `${someOf(gauges)}. Los años sin pico que una tabla no permite ubicar se redujeron en proporción.`,
  "record-years-assumed": (years, empty, maybeWaterYears) =>
    `Se supone que el registro va del año de su primer pico al del último: ${years.length} años ` +
    `(${yearRanges(years)}). Si los picos se buscaron en más o en menos años, indique --record-years.` +
    (empty.length === 0 ? "" : ` Los años sin pico cuentan como aforados: ${yearRanges(empty)}. Si no lo fueron, los ` +
      "valores quedan subestimados: excluya esos años con --exclude-years.") +
    (maybeWaterYears ? " Las fechas cabrían en un año menos: si son años hidrológicos, indique --year-start." : ""),
  "record-years-too-few": (stated, withPeak) =>
    `Se indicó un registro de ${stated} años, pero sus picos caen en ${withPeak} años distintos. Con menos años de ` +
    "los reales los valores quedan sobrestimados: revise --record-years.",
  "record-years-needed": (site, first, last) =>
    `Los años de ${site} van de ${first} a ${last}, lo que no puede ser su longitud. Corríjalos o indique --record-years.`,
  "record-years-unreadable": (source, line, found) =>
    `${source}, línea ${line}: record_years vale "${found}". Debe ser un número entero de años, el mismo en todas ` +
    "las filas de una estación.",

  "no-complete-year": (source, site, years) =>
    `${source}: ${site} tiene varios valores por año, pero ningún año está lo bastante completo para dar su máximo. ` +
    `Años descartados por cobertura (--min-coverage): ${years}. Proporcione el registro completo o un máximo por año. ` +
    "Si la tabla solo enumera los momentos con lluvia, use --absent-rows dry.",
  "water-years-assumed": () =>
    "Dos máximos caen en un mismo año calendario, así que se asignaron a años hidrológicos: de octubre a " +
    "septiembre, nombrados por el año en que terminan.",
  "last-line-open": (source, line) =>
    `${at(source, line)}: el archivo termina en un valor, sin fin de línea. ` +
    "Si quedó truncado, pueden faltarle dígitos.",
  "durations-several": (source, durations) =>
    `${source} contiene máximos de varias duraciones (${list(durations)} minutos), que no forman una sola serie. ` +
    `Conserve las filas de una, o obtenga una sola con avenida maxima --duration.`,
  "large-file-not-plain": (source, line, megabytes) =>
    `${at(source, line)}: un archivo de más de ${megabytes} MB debe ser simple, con una línea de encabezado y filas ` +
    "de solo estación, fecha y números, y esta línea no lo es. Corríjala o divida el archivo.",
  "years-numbered": (source) =>
    `${source}: los años están numerados desde 1, así que los valores se leyeron en orden, sin año calendario.`,
  "only-wet-rows": (source) =>
    `${source} no tiene filas sin lluvia, y omite muchos intervalos, que cuentan como faltantes. ` +
    "Si solo enumera los momentos con lluvia, use --absent-rows dry.",
};
