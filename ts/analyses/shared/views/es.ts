import { figure, percent } from "../../../core/figures.ts";
import type * as en from "./en.ts";

export const text: typeof en.text = {
  longitude: "Longitud (°)",
  latitude: "Latitud (°)",
  outletName: "Salida",
  returnPeriod: "Periodo de retorno (años)",
  lowerLimit: "Límite inferior",
  upperLimit: "Límite superior",
  excludedGauges: (names) => `Se excluyeron a solicitud: ${names.join(", ")}.`,
  regionLimits: (confidence) => `Límites al ${percent(confidence)}`,
  designTitles: { flow: "Gastos de diseño", rain: "Lluvias de diseño", stage: "Niveles de diseño" },
  limitsOfLevel: (confidence, period) =>
    `Las dos últimas columnas son los límites al ${percent(confidence)} del valor de ${figure(period)} años.`,
  gaugesTitle: "Estaciones",
  regionColumns: {
    site: "Estación",
    n: "Años",
    mean: "Media",
    value: "Gasto",
    unit: "Unidad",
    lcv: "CV-L",
    discordancy: "Discordancia D",
    measure: "Medida",
    observed: "V observada",
    simulatedMean: "Media simulada",
    simulatedSd: "Desviación estándar simulada",
    distribution: "Distribución",
    accepted: "Aceptada",
  },
  yesMark: "sí",
  diagram: {
    title: "Diagrama de cocientes de momentos L",
    note: "Una familia es adecuada si su curva pasa cerca de los puntos. Los registros cortos se dispersan mucho.",
    skewness: "Asimetría L",
    kurtosis: "Curtosis L",
    bound: "Límite de todas las distribuciones",
    gauges: "Estaciones",
    alerted: "Estaciones por revisar",
    average: "Promedio regional",
  },
  answerFlood: (period, value, limits) => `La avenida de ${period} años es de ${value}${limits}.`,
  read: {
    line: (kinds) => `Se leyó: ${kinds}.`,
    quantities: { flow: "gasto", rain: "lluvia", stage: "nivel del agua", unknown: "valores sin nombre" },
    noUnit: "sin unidad",
    scaled: (factor) => ` (los valores del archivo por ${factor})`,
    assumed: (what) => `${what} (se supone)`,
    values(step, statistic) {
      if (step === "none") return statistic ? "picos sobre un umbral" : "tormentas";
      const what = { "peak": "máximos", "mean": "promedios", "total": "totales", "daily-maximum": "máximos" };
      const often = { year: "anuales", month: "mensuales", 1440: "diarios", 60: "horarios" }[step] ??
        `de cada ${step} minutos`;
      return `${statistic ? what[statistic] : "valores"} ${often}${
        statistic === "daily-maximum" ? " de datos diarios" : ""
      }`;
    },
    column: (name) => `columna ${name}`,
    gauges: (count) => count === 1 ? "1 estación" : `${figure(count)} estaciones`,
  },
  answerLevel: (period, value, limits) => `El nivel de ${period} años es de ${value}${limits}.`,
  answerRain: (period, value, limits) => `La lámina de ${period} años es de ${value}${limits}.`,
  answerLimits: (level, lower, upper) => ` (límites al ${level}: ${lower} a ${upper})`,
  moreSites: (count) => `Hay ${figure(count)} estaciones más en los resultados CSV y JSON.`,
  allFits: "Ajustes, por error estándar",
  skippedGauges: "Estaciones omitidas",
  screening: "Pruebas del registro",
  recordTitle: "Registro",
  frequencyCurve: "Curva de frecuencias",
  passes: "pasa",
  fails: "no pasa",
  levelLimits: (level) => `Límites al ${level}`,
  methodsTitle: "Método",
  headings: {
    site: "Estación",
    years: "Años",
    year: "Año",
    place: "Núm.",
    fit: "Ajuste",
    value: "Valor",
    maximum: "Máximo anual",
    lowest: "Ajuste menor",
    highest: "Ajuste mayor",
    standardError: "Error est.",
    chiSquare: "χ²",
    remark: "Observación",
    test: "Prueba",
    property: "De",
    statistic: "Estadístico",
    critical: "Valor crítico",
    pValue: "Valor p",
    verdict: "Resultado",
    lag: "Retraso (años)",
    correlation: "Correlación serial",
    period: (years) => `Tr = ${years}`,
  },
  statisticNames: {
    mean: "Media",
    sd: "Desv. est.",
    cv: "Cv",
    skew: "Asimetría",
    min: "Mín.",
    max: "Máx.",
  },
  valueNames: { flow: "Gasto", rain: "Lámina", stage: "Nivel" },
  annualMaxima: "Máximos anuales",
  where: "Con",
  parameterNames: {
    mean: "media",
    sd: "desviación estándar",
    skew: "asimetría",
    logMean: "media de los logaritmos naturales",
    logSd: "su desviación estándar",
    logSkew: "su asimetría",
    location: "ubicación",
    scale: "escala",
    shape: "forma",
    share: "fracción de años ordinarios",
  },
  letters: {
    z: "z es la variable normal estándar de F.",
    K: "K es el factor de frecuencia de Pearson III.",
    G: "G es la función gamma incompleta regularizada.",
  },
  hoskingSign: "signo de Hosking: una forma negativa es una cola pesada",
  blendName: "Combinación",
  whyBlend:
    "Difieren porque un solo ajuste sigue el azar de su registro, mientras que la combinación promedia todas las curvas plausibles y así incluye su incertidumbre.",
  blend: {
    method:
      "Los valores de diseño provienen de la combinación: un promedio bayesiano de las distribuciones GVE, logística generalizada, log-Pearson III y Gumbel doble, cada una ponderada según qué tan bien explica el registro. Las distribuciones a priori de sus formas se aprendieron de unos 2,300 registros largos de ríos y de lluvia. De la décima parte menor de los valores solo cuenta que quedan por debajo del resto. Un valor de diseño es aquel cuya probabilidad anual de excedencia, promediada entre todas las curvas plausibles, es de 1 en Tr. Sus límites son percentiles a posteriori, con distribuciones a priori de la forma del doble de anchas. No incluyen los errores de medición ni los cambios del clima o de la cuenca.",
    terms:
      "P es la probabilidad anual de que una distribución exceda el valor de diseño, promediada con la densidad a posteriori p de sus parámetros θ, y w es su peso. El método explica ambos.",
    title: (period, value) => `La combinación para ${period} años, que da ${value}`,
    columns: ["Distribución", "Curva media", "Su valor", "w", "P (%)", "w P (%)"],
    sum: "Suma",
    note:
      "La curva media tiene la media a posteriori de θ. Su valor no incluye la incertidumbre de θ, que P sí incluye.",
    censored: (years, below) =>
      `De los valores menores que c = ${below} (n = ${years}) solo cuenta que quedan por debajo.`,
    noneCensored: "Todos los valores cuentan por completo (n = 0).",
    dry: (share) =>
      `Las curvas describen los años mayores que cero, así que P se multiplica por su fracción, ${share}.`,
    posterior: "Densidad a posteriori y peso de cada distribución",
    posteriorTerms:
      "F y f son la distribución y su densidad, π es la densidad a priori y Z hace que p integre 1. Un evento histórico, o un valor que muchos años comparten, entra con la probabilidad de su intervalo. Los picos sobre un umbral entran como un proceso de Poisson. Las integrales son sumas sobre unos miles de muestras de θ, así que otra semilla mueve el valor de 100 años hasta cerca del 1%.",
    priorsTitle: "Distribuciones a priori de la combinación",
    priorColumns: ["Distribución", "M y S", "Forma", "a", "b", "Desviación"],
    priors: {
      gev: { centre: "M es la mediana; S = α (ln 2)^k", shapes: ["k, cortada en ±1"] },
      glo: { centre: "M = ξ; S = α", shapes: ["k, cortada en ±1"] },
      logpearson3: { centre: "M = exp(μ); S = σ M", shapes: ["γ, cortada en ±2"] },
      gumbel2: {
        centre: "M = ξ₁ + 0.3665 α₁; S = α₁",
        shapes: ["ln[(1 − p) / p]", "ln[(ξ₂ − ξ₁) / α₁]", "ln(α₂ / α₁)"],
      },
    },
    priorsNote:
      "θ consta de ln M, ln(S / M) y las formas. A priori, ln M es uniforme y ln(S / M) es normal con media 0 y desviación 3. Cada forma es normal con media a + b S / (S + M). Para los límites, las tres primeras desviaciones se multiplican por 1.6. Lo mismo las tres últimas si se dan los años ciclónicos o la fracción p. Los años ciclónicos dan además a la última distribución al menos la mitad del peso.",
  },
};
