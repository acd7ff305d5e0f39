import { at, list } from "../table/es.ts";
import type * as en from "./en.ts";

const attributes = (fields: string[]): string => list(fields) || "ninguno; un shapefile los guarda en su .dbf";

export const notices: typeof en.notices = {
  "cover-needs-classes": (source, covers) =>
    `Los códigos de ${source} requieren una tabla de clases. Dé a --cover-classes una tabla con las columnas código y ` +
    `cobertura, con una de estas coberturas: ${covers.join(", ")}.`,
  "cover-field-missing": (source, field, fields) =>
    `${source} no tiene el atributo "${field}". Atributos: ${attributes(fields)}.`,
  "cover-field-none": (source, fields, covers) =>
    `Ningún atributo de ${source} contiene una cobertura conocida. Atributos: ${attributes(fields)}. ` +
    `Dé a --cover-classes una tabla que lleve los valores de uno de ellos a ${covers.join(", ")}.`,
  "cover-field-several": (source, fields) =>
    `Varios atributos de ${source} podrían ser la cobertura: ${list(fields)}. Elija uno con --cover-field.`,
  "cover-field-chosen": (source, field) =>
    `${source}: la cobertura se leyó del atributo "${field}". Use --cover-field para elegir otro.`,
  "cover-table-unreadable": (source, covers) =>
    `${source} no es una tabla de clases. ` +
    `Necesita dos columnas, código y cobertura, con una de estas coberturas: ${covers.join(", ")}.`,
  "cover-class-twice": (source, line, label) =>
    `${at(source, line)}: la clase "${label}" ya tiene otra cobertura u otros números de curva. Deje solo una fila.`,
  "cover-unknown": (source, line, found, covers) =>
    `${at(source, line)}: "${found}" no es una cobertura conocida. Use una de estas: ${covers.join(", ")}; o una ` +
    "clase de uso del suelo y vegetación del INEGI. Con --cover-classes puede dar cobertura a otras clases.",
  "cover-number-invalid": (source, line, found) =>
    `${at(source, line)}: "${found}" no es un número de curva, de 1 a 100.`,
  "cover-numbers-columns": (source) =>
    `A ${source} le faltan los números de curva de algún grupo de suelo. Necesita cn_a, cn_b, cn_c y cn_d, o ninguna.`,
  "cover-numbers-alone": (source, line, covers) =>
    `${at(source, line)}: la clase tiene números de curva, pero no cobertura. Dele una de estas: ${covers.join(", ")}.`,
  "cover-classes-read": (source, taken) =>
    `${source}: las clases se tomaron como estas coberturas: ${taken.join(", ")}. Las coberturas de las clases del ` +
    "INEGI son criterio de Avenida, y se cambian con --cover-classes.",
  "cover-classes-idle": (source, labels) =>
    `${source} tiene fracciones de coberturas, no de clases, así que estas filas de --cover-classes no cambian nada ` +
    `aquí: ${list(labels)}. Solo cuentan si avenida basin recibió la misma tabla.`,
};
