import { amount } from "../../../core/figures.ts";
import { datedValues } from "./dated-values.ts";
import type * as en from "./en.ts";

const named = (tests: (keyof typeof text.testNames)[]): string => tests.map((test) => text.testNames[test]).join(", ");

function shifted({ changeYear, countBefore, meanBefore, meanAfter }: en.Shift, unit: string): string {
  return `: su media pasa de ${amount(meanBefore, unit)} a ${amount(meanAfter, unit)} después ` +
    (changeYear === undefined ? `del dato ${countBefore}` : `de ${changeYear}`);
}

export const notices: typeof en.notices = {
  "record-not-homogeneous": (tests, shift, unit) =>
    `El registro no es homogéneo (no pasa ${named(tests)})` +
    (shift ? shifted(shift, unit) : ": sus primeros años difieren de los últimos") +
    ". Un valor de diseño ajustado a todo el registro puede no representar las condiciones actuales. Investigue " +
    "si hubo una presa, un cambio de uso de suelo o una reubicación de la estación; de ser así, use solo los años " +
    "posteriores, con --years.",
  "record-homogeneity-doubtful": (tests) =>
    `Indicio débil de que el registro no es homogéneo (falla únicamente ${named(tests)}, algo frecuente en registros ` +
    "confiables). Por sí solo no pone en duda el valor de diseño, salvo que se conozca un cambio en la cuenca o " +
    "en la estación.",
  "record-not-independent": (tests, kind) =>
    `Los ${kind === "maxima" ? "años" : "picos"} no parecen independientes (no pasa ${named(tests)}). El registro ` +
    "contiene entonces menos información de la que sugiere su longitud, y el valor de diseño es más incierto de lo que indican sus límites.",
  "record-trend": (tests, rising, slope, unit, kind) =>
    `Los ${kind === "maxima" ? "máximos anuales" : "picos"} ${rising ? "aumentan" : "disminuyen"} con el tiempo` +
    (slope > 0 ? `, cerca de ${amount(slope, unit, 3)} por ${kind === "undated-peaks" ? "pico" : "año"}` : "") +
    ` (no pasa ${named(tests)}). El ajuste supone que no hay tendencia, así que el valor de diseño puede estar ` +
    (rising
      ? "subestimado para los próximos años."
      : "sobrestimado; no lo reduzca a menos que la causa sea conocida y permanente.") +
    " Si se debe a un cambio en la cuenca, --years conserva solo los años posteriores.",
  "record-low-outliers": (values, years, threshold, unit) =>
    `Valores atípicos bajos, menores que el umbral de Grubbs-Beck de ${amount(threshold, unit)}: ` +
    `${datedValues(values, years, unit)}. Se conservan, pero pueden distorsionar el valor de diseño, sobre todo en ` +
    "los ajustes con logaritmos. Revise si hay un error o un año incompleto; --exclude-years excluye un año así.",
};

export const text: typeof en.text = {
  testNames: {
    "helmert": "Helmert",
    "student": "t de Student",
    "cramer": "Cramer",
    "anderson": "Anderson",
    "von-neumann": "Von Neumann",
    "sneyers": "Sneyers",
    "mann-kendall": "Mann-Kendall",
    "spearman": "Spearman",
    "bartlett": "Bartlett",
    "pettitt": "Pettitt",
    "high-outliers": "Valores atípicos altos (Grubbs-Beck)",
    "low-outliers": "Valores atípicos bajos (Grubbs-Beck)",
  },
  testedProperties: {
    homogeneity: "Homogeneidad",
    independence: "Independencia",
    trend: "Tendencia",
    outliers: "Valores atípicos",
  },
};
