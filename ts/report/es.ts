import { figure } from "../core/figures.ts";
import type * as en from "./en.ts";

export const text: typeof en.text = {
  warnings: "Advertencias",
  warning: "Advertencia",
  about: "Sobre",
  notes: "Notas",
  grave: "Atienda esto antes de diseñar",
  lesser: "Limitaciones de los datos y de los métodos",
  repeated: "Advertencias repetidas, completas",
  alike: (count, sites) => `(Hay ${figure(count)} más de este tipo${sites && `: ${sites}`}.)`,
  moreGrave: (count) =>
    `En «Advertencias» hay ${figure(count)} más que ${count === 1 ? "puede" : "pueden"} cambiar el resultado.`,
  moreWarnings: (count, high) =>
    `No se ${count === 1 ? "muestra 1 advertencia" : `muestran ${figure(count)} advertencias`} más` +
    `${high > 0 ? `, y ${figure(high)} ${high === 1 ? "puede" : "pueden"} cambiar el resultado` : ""}. ` +
    "Léalas todas en el informe (--out DIR) o con --format json.",
  notForDesign: "DATOS DE EJEMPLO O FICTICIOS: NO APTOS PARA DISEÑO",
  summary: "Resumen",
  results: "Resultados",
  contents: "Contenido",
  continued: "continuación",
  table: "Tabla",
  figure: "Figura",
  annex: "Anexo",
  nothingToDraw: "No hay valores que graficar.",
  provenance: "Procedencia",
  madeWith: (version) =>
    `Elaborado con Avenida ${version}. Con la misma versión, datos y opciones se obtienen las mismas cifras.`,
  inputs: "Archivos de entrada",
  input: "Archivo",
  options: "Opciones",
  option: "Opción",
  value: "Valor",
};
