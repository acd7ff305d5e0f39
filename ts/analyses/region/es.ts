import { figure, percent } from "../../core/figures.ts";
import { family } from "../../hydrology/region/es.ts";
import { UNSUPPORTED_DISTRIBUTIONS as UNSUPPORTED } from "../../hydrology/region/growth-curve.ts";
import type * as en from "./en.ts";

export const text: typeof en.text = {
  command: {
    title: "Análisis regional de frecuencias con momentos L",
    description: "Prueba si las estaciones forman una región (Hosking y Wallis), ajusta su curva regional y da los " +
      "valores de diseño de cada estación, con límites que consideran la correlación y la heterogeneidad.",
    files: "Máximos anuales de dos o más estaciones",
    options: {
      sites: "Tabla de sitios, cuyas características pasan al resultado",
      exclude: "Estaciones que se dejan fuera",
      simulations: "Regiones simuladas para H y Z",
      distribution: "De la curva regional; por omisión, la aceptada con menor |Z|. " +
        `${UNSUPPORTED.slice(0, -1).join(", ")} y ${UNSUPPORTED.at(-1)} no tienen ajuste con momentos L regionales`,
      parent: "Distribución con la que se simulan las regiones para H y Z",
    },
  },
  choices: {
    "requested": (name) => `La curva regional es ${family(name)}, como se solicitó.`,
    "best-fit": (name) => `La curva regional es ${family(name)}, la candidata de mejor ajuste.`,
    "fallback": (name) => `La curva regional es ${family(name)}, pues ninguna candidata se ajusta.`,
  },
  answer: (period, factor) =>
    `El valor de ${figure(period)} años es ${figure(factor, 3)} veces la media de los máximos anuales de cada estación`,
  within: (confidence, lower, upper) =>
    ` (límites al ${percent(confidence)}: de ${figure(lower, 3)} a ${figure(upper, 3)})`,
  more: (count) => `Hay ${figure(count)} más en el informe (--out DIR) y en --format json.`,
  growthCurve: "Curva regional",
  figure: "La curva y los valores observados en papel de Gumbel",
  growthFactor: "Valor / media de los máximos",
  pooled: "Valores de todas las estaciones",
  pooledNote:
    "Cada valor se divide entre la media de su estación y todos se ordenan juntos. Se omiten puntos donde se enciman.",
  limitsNote: (resamples, correlation, lcv, t3) =>
    `Los límites provienen de ${figure(resamples)} regiones simuladas con estos años de registro, una correlación de ` +
    `${correlation.toFixed(2)} entre estaciones y un margen por diferencias reales entre ellas ` +
    `(desviaciones estándar de ${lcv.toFixed(3)} en CV-L y ${t3.toFixed(3)} en asimetría L). ` +
    "Suponen que la distribución es la correcta.",
  parameters: (list) => `Parámetros: ${list}.`,
  estimates: "Estimaciones",
  period: (period) => `${figure(period)} años`,
  everyPeriod: "Todos los periodos y sus límites están en el informe (--out DIR) y en --format csv.",
  tests: "Pruebas de la región",
  heterogeneity: "Heterogeneidad",
  heterogeneityNote: (simulations, name) =>
    `Frente a ${figure(simulations)} regiones homogéneas simuladas con ${family(name)}.`,
  measures: ["H1: CV-L", "H2: CV-L y asimetría L", "H3: asimetría L y curtosis L"],
  goodnessOfFit: "Bondad de ajuste",
  goodnessNote: "Una distribución se acepta cuando |Z| no pasa de 1.64.",
  gaugesNote: (stationYears, lcv, t3, t4) =>
    `Promedios de ${figure(stationYears)} estaciones-año: CV-L ${lcv.toFixed(3)}, asimetría L ${t3.toFixed(3)}, ` +
    `curtosis L ${t4.toFixed(3)}.`,
  criticalNote: (critical) => `Una estación es discordante cuando D es mayor que ${critical.toFixed(2)}.`,
  moreMaxima: (count) => `Los de las otras ${figure(count)} estaciones están en los archivos de entrada.`,
  no: "no",
};
