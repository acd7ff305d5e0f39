import { figure, someOf } from "../../core/figures.ts";
import type { Place } from "../table/cell.ts";
import { at } from "../table/es.ts";
import type * as en from "./en.ts";

const place = ({ source, line }: Place): string => at(source, line);

export const notices: typeof en.notices = {
  "history-columns-missing": (file, columns) => `${file} necesita estas columnas: ${columns}.`,
  "history-row-misaligned": (source, line) => `${at(source, line)}: el renglón tiene más celdas que el encabezado.`,
  "history-year-unreadable": (source, line, found, earliest) =>
    `${at(source, line)}: "${found}" no es un año. Escriba un entero de ${earliest} a 2500.`,
  "history-flow-unreadable": (source, line, found) =>
    `${at(source, line)}: "${found}" no es una cantidad. Escriba un número de cero en adelante, o inf.`,
  "interval-reversed": (origin, year, low, high) =>
    `${place(origin)}: el valor de ${year} tiene un extremo inferior de ${figure(low)}, ` +
    `que no es menor que el superior, ${figure(high)}.`,
  "history-year-repeated": (year, first, second) =>
    `El año ${year} aparece dos veces: ${place(first)} y ${place(second)}.`,
  "period-reversed": (origin, first, last) =>
    `${place(origin)}: el periodo empieza en ${first}, después de terminar en ${last}.`,
  "threshold-reversed": (origin, lower, upper) =>
    `${place(origin)}: el umbral inferior, ${figure(lower)}, no es menor que el superior, ${figure(upper)}.`,
  "periods-overlap": (first, second, year) =>
    `Dos periodos contienen el año ${year}: ${place(first)} y ${place(second)}. Dé un solo umbral a cada año.`,
  "flood-below-threshold": (flood, year, value, period, lower) =>
    `${place(flood)}: el valor de ${year}, ${figure(value)}, es menor que el umbral de ${figure(lower)} bajo el ` +
    `cual no se registraba ninguna (${place(period)}). Baje el umbral o saque de ese periodo los años aforados.`,
  "flood-above-threshold": (flood, year, value, period, upper) =>
    `${place(flood)}: el valor de ${year}, ${figure(value)}, ` +
    `es mayor que el umbral superior de ${figure(upper)} (${place(period)}).`,
  "floods-without-threshold": (years) =>
    `Estos picos son muy anteriores a los demás y cuentan como años aforados comunes: ${someOf(years)}. ` +
    "Si se recuerdan por su tamaño, eso exagera el valor de diseño: indique su periodo con --thresholds.",
  "gauged-years-without-flood": (years) =>
    `Estos años están en un periodo aforado pero no tienen pico, y se omiten: ${someOf(years)}.`,

  "history-empty": (file) => `${file} no tiene picos.`,
  "thresholds-need-site": (file) =>
    `${file} no dice de qué estación son sus umbrales. Agregue una columna de estación o elija una con --site.`,
  "thresholds-need-years": (file) => `Los umbrales se aplican a años, y ${file} no los tiene.`,
  "no-thresholds-for-site": (file) =>
    `${file} no tiene umbrales para esta estación: revise cómo está escrito ahí su nombre.`,
  "threshold-assumed": (first, last, lower) =>
    `Los picos históricos del archivo se usan suponiendo que de ${first} a ${last} se registró todo pico de ` +
    `${figure(lower)} o más. Indique --thresholds si tiene mejor información.`,
  "highest-since-unused": (year, since, first) =>
    `La agencia da el pico histórico de ${year} como el mayor desde ${since}, pero el periodo que se le supone ` +
    `empieza en ${first}. Para usar los años anteriores, indíquelos con --thresholds.`,
  "dam-failures-left-out": (years) =>
    `Los picos afectados por la falla de una presa (código 3) no son picos naturales, y se omiten: ${someOf(years)}.`,
  "historic-without-flow": (years) =>
    `Los picos históricos de ${someOf(years)} no tienen valor y no se usan, ` +
    "lo que puede subestimar el valor de diseño. Estime un intervalo para cada uno a partir de su nivel.",
};
