import { figure, percent } from "../../core/figures.ts";
import { LIFT_NAMES } from "../../hydrology/bounded/options.ts";
import type * as en from "./en.ts";

export const text: typeof en.text = {
  command: {
    title: "Eventos raros con límite superior",
    description:
      "Toma un límite superior de las envolventes regionales, o el que se indique, y curva la GVE hacia él " +
      "(la GVE mixta de Campos-Aranda, 2022). Con solo --envelope da las envolventes y el límite de cada estación.",
    files: "Gastos máximos anuales. No hacen falta con --lower ni para obtener solo los límites.",
    options: {
      envelope: "Tabla de estaciones para las envolventes: site, area_km2, mean_peak, max_peak (m³/s).",
      sites: "Tabla de sitios con las áreas. Sin --envelope, las envolventes salen de ella y de las series.",
      site: "Analiza solo este sitio.",
      area: "Área de la cuenca en km², en lugar de la de las tablas.",
      limit: "Límite superior, en la unidad de la serie, en lugar del de la envolvente.",
      lower: "GVE inferior, en lugar de un ajuste; no se simula nada. Una forma negativa es una cola pesada.",
      lowry: "Coeficiente de la envolvente de Lowry.",
      creager: "Coeficiente de la envolvente de Creager.",
      lift: "Envolvente hasta la que se eleva la recta regional.",
      join: "Periodo de retorno en el que empieza la rama superior.",
      sequences: "Secuencias sintéticas de 1,500 años; 1 da una sola, como en el artículo.",
      generator: "Generador de las secuencias. El del artículo tiene semillas fijas e ignora --seed.",
    },
  },
  answer: (site, period, flood, limits, bound) =>
    `${site}: el valor de ${figure(period)} años es de ${flood}${limits}, ` +
    `con un límite superior supuesto de ${bound}.`,
  boundAnswer: (site, bound) => `${site}: el límite superior supuesto es de ${bound}.`,
  overview: (count) => `${figure(count)} sitios, cada uno con un límite superior supuesto.`,
  assumption: (join) =>
    `El límite superior es un supuesto, no un límite físico. Hasta ${figure(join)} años la curva es una GVE; ` +
    "después, es la GVE de igual valor y pendiente que tiende a ese límite (Campos-Aranda, 2022).",
  limitsNote: (confidence) =>
    `El intervalo de ${percent(confidence)} refleja el error de muestreo del registro y da por ciertos el límite ` +
    "superior y la GVE. Donde alcanza ese límite, lo fija el supuesto y no el registro.",
  scatterNote: (count) =>
    `La GVE mixta es la mediana de ${figure(count)} secuencias sintéticas. Su dispersión muestra cuánto influiría ` +
    "elegir una sola. No es un intervalo de confianza: las secuencias no agregan información al registro.",
  sequencesNote: (byOrder, largest, rare) =>
    `Secuencias con mejor ajuste por momentos L: ${byOrder[0]}; por momentos LH de orden 1 a 4: ` +
    `${byOrder.slice(1).join(", ")}. Mediana del valor máximo: ${figure(largest)}; ` +
    `del número de valores sobre el valor de 150 años: ${rare}.`,
  gapNote: (gap) =>
    "La rama inferior pasa por los valores medianos; " +
    `con su rama superior difiere de los de la tabla a lo más ${percent(gap, 2)}.`,
  checkNote: (median, passed) =>
    `La mediana es ${figure(median)}. ` + (passed ? "La GVE no es menor y se acepta." : "La GVE es menor."),
  envelopeNote: (anchor, lift) =>
    "log q = ordenada + pendiente × log A, con q en L/s por km² y A en km². La recta regional pasa por el gasto " +
    `máximo de ${anchor}; la del límite superior coincide con la envolvente de ${LIFT_NAMES[lift]} solo en esa área, ` +
    "si esta es mayor.",
  regressionNote: (correlation, standardError) =>
    `Recta de las medias: correlación ${correlation}, error estándar ${figure(standardError)}.`,
  everything: "El informe (--out DIR) y --format json tienen todos los sitios y periodos de retorno.",
  envelopes: "Envolventes",
  envelopeFigure: "Gasto por km² contra área",
  curveFigure: "Curvas de frecuencia",
  bounds: "Límites superiores",
  floods: "Valores de diseño",
  comparison: "Comparación con otras curvas",
  parameters: "Parámetros de la GVE",
  check: "Revisión del valor de 1,500 años",
  area: "Área (km²)",
  specificFlow: "Gasto (m³/s por km²)",
  flood: "Valor",
  unit: "Unidad",
  limit: "Límite supuesto",
  confidenceBand: (confidence) => `Intervalo de confianza de ${percent(confidence)}`,
  scatter: "Dispersión entre secuencias (5–95%)",
  scatterLow: "Secuencias, 5%",
  scatterHigh: "Secuencias, 95%",
  mixed: "GVE mixta",
  plain: "GVE sin límite",
  record: "GVE del registro, acotada",
  observed: "Observados",
  curve: "Curva",
  branches: {
    lower: "Rama inferior",
    upper: "Rama superior",
    record_lower: "GVE del registro",
    record_upper: "Su rama superior",
  },
  gev: { location: "Ubicación", scale: "Escala", shape: "Forma" },
  lines: { mean: "Media de los máximos", regional: "Envolvente regional", extreme: "Límite supuesto" },
  recordFloods: "Máximos observados",
  intercept: "Ordenada",
  slope: "Pendiente",
};
