import { rainOptions } from "../shared/es.ts";
import type * as en from "./en.ts";

export const text: typeof en.text = {
  command: {
    title: "Curvas intensidad-duración-periodo de retorno",
    description:
      "Lluvia de diseño para cada duración y periodo de retorno, de un pluviógrafo o un pluviómetro, con su ecuación y una tormenta de diseño.",
    files: "Registros de lluvia, curvas masa o máximos anuales por duración o diarios.",
    options: {
      durations: "En minutos. Por omisión, las medidas o las usuales de 5 minutos a un día.",
      ...rainOptions,
      stormPeriod: "Periodo de retorno de la tormenta de diseño. Por omisión, el más cercano a 100 años.",
      stormDuration: "Su duración en minutos. Por omisión, la mayor de hasta un día.",
      stormStep: "Duración de sus bloques en minutos.",
    },
  },
  answer: (site, period, duration, depth, limits, rate) =>
    `${site}: la lluvia de ${duration} con periodo de retorno de ${period} años es de ${depth} mm${limits}${rate}.`,
  answerRate: (intensity) => `, es decir, ${intensity} mm/h`,
  answerDerived: "Es un valor derivado, no medido en esa duración.",
  batch: (count) => `Curvas intensidad-duración-periodo de retorno en ${count} estaciones.`,
  recording: "A partir de máximos anuales por duración.",
  daily: "A partir de un pluviómetro de lectura diaria.",
  given: "A partir de las láminas dadas.",
  blendBasis: (name, depth, duration, period) =>
    `Las curvas siguen la combinación, un promedio bayesiano de distribuciones. ${name} da ${depth} mm en ` +
    `${duration} para ${period} años.`,
  factor: (factor) => `Factor por intervalo fijo de observación: ${factor}.`,
  ratio: (ratio) => `Cociente entre las láminas de 1 y de 24 horas: ${ratio}.`,
  formulas: {
    table: "Duraciones menores: interpolación logarítmica de 1 a 24 horas y fracciones tabuladas bajo una hora.",
    thesis:
      "Duraciones menores: como en la tesis de Meza Olea, con su fracción de 0.557 a 15 minutos en lugar de 0.57.",
    power: "Duraciones menores: ley potencial de la duración.",
    bell: "Duraciones menores: fórmula de Bell.",
    chen: "Duraciones menores: fórmula de Chen.",
  },
  curvesTitle: "Curvas",
  stormsTitle: "Tormentas",
  intensityTitle: "Intensidad (mm/h) por duración y periodo de retorno",
  depthTitle: "Lámina (mm) por duración y periodo de retorno",
  limitsTitle: (confidence) => `Límites de confianza al ${confidence} de la lámina (mm)`,
  limitsDerived:
    "Los límites de las láminas derivadas no incluyen el error del cociente, de la fórmula ni de la interpolación.",
  derivedNote: "* Derivada por fórmula o interpolación, no de máximos de esa duración.",
  adjustedNote: (cells) => `† Elevada para que las curvas no se crucen: ${cells}.`,
  overviewTitle: (period) => `Lámina (mm) para ${period} años`,
  fitsTitle: "Análisis de frecuencias de cada duración medida",
  fitsNote: "Los parámetros son los de los máximos tal como se leyeron, antes del factor.",
  equationTitle: "Ecuación",
  periodSymbol: "Tr",
  shorterTitle: "Duraciones menores de un día",
  shorterTerms: "P es la lámina en d minutos, P24 la de 24 horas con su factor, y R el cociente de 1 hora a 24.",
  equationUnits: "con i en mm/h, Tr en años y d en minutos.",
  equationRange: (durations, periods, error) =>
    `Ajustada de ${durations[0]} a ${durations[1]} y de ${periods[0]} a ${periods[1]} años, ` +
    `donde se aparta de las curvas hasta ${error}. No la use fuera de ese intervalo.`,
  noEquation: "No hay suficientes duraciones o periodos de retorno para ajustar una ecuación.",
  testsTitle: "Pruebas de la regresión en logaritmos",
  toObservations:
    "Ajustada a los máximos observados. Los de un mismo año no son independientes, así que las pruebas son optimistas.",
  toCurves: "Ajustada a las curvas y no a observaciones, así que las pruebas solo describen el ajuste.",
  idfFigure: "Curvas intensidad-duración-periodo de retorno",
  depthFigure: "Curvas lámina-duración-periodo de retorno",
  observed: "Máximos anuales, como se leyeron",
  band: (confidence, period) => `Límites al ${confidence}, ${period} años`,
  stormTitle: (period, duration, depth) => `Tormenta de diseño de ${period} años: ${depth} mm en ${duration}`,
  blocksTitle: "Tormenta de diseño por bloques alternos",
  massCurves: "Curvas masa de las mayores tormentas registradas",
  hyetograph: (storm) => `Hietograma: ${storm}`,
  moreRows: (count) => `Hay ${count} filas más en las tablas CSV.`,
  detailLimit: (count) => `Solo se detallan las primeras ${count} estaciones. Las tablas CSV contienen todas.`,
  methodFits:
    "Se ajusta una distribución a los máximos anuales de cada duración medida. La intensidad es la lámina entre la duración. " +
    "Las curvas son puntuales: en una cuenca requieren un factor de reducción por área.",
  methodFactor:
    "Las lecturas a horas fijas parten algunas tormentas en dos. El factor por intervalo fijo, aplicado una sola vez, " +
    "convierte sus máximos en los de una ventana que puede empezar en cualquier momento.",
  methodRatio:
    "Las lecturas diarias no informan de lluvias más cortas. Esas láminas dependen del cociente y de la fórmula, " +
    "que conviene contrastar con un pluviógrafo del mismo clima.",
  methodEquation:
    "La ecuación i = k Tr^m / (d + c)^n se ajusta por regresión múltiple en logaritmos. Sus pruebas t y F toman c como conocida.",
  methodStorm: "La tormenta de diseño coloca al centro el mayor incremento de lámina y los demás a uno y otro lado.",
  columns: {
    site: "Estación",
    duration: "Duración",
    durationMin: "Duración (min)",
    timeMin: "Tiempo (min)",
    intensity: "Intensidad (mm/h)",
    depth: "Lámina (mm)",
    cumulative: "Lámina acumulada (mm)",
    start: "Desde (min)",
    end: "Hasta (min)",
    years: "Años",
    distribution: "Distribución",
    parameters: "Parámetros",
    blend: "Combinación",
    fitError: "Error estándar (mm)",
    factor: "Factor",
    ratio: "Cociente",
    term: "Término",
    intercept: "Constante",
    coefficient: "Coeficiente",
    standardError: "Error estándar",
  },
};
