import { figure } from "../../core/figures.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "flows-may-be-one": (high, low) =>
    `--flow se leyó como una lista, con ${high} y ${low} como dos gastos. Para uno solo, escriba ${1000 * high + low}.`,
};

export const text: typeof en.text = {
  command: {
    title: "Análisis de frecuencias en una estación",
    description:
      "Revisa cada registro de máximos anuales, ajusta todas las distribuciones por todos los métodos y da los gastos o las lluvias de diseño con límites de confianza: los de una combinación bayesiana de distribuciones, junto a los del ajuste de menor error estándar.",
    files: "Máximos anuales: tabla larga, ancha o una sola columna.",
    options: {
      site: "Analiza solo esta estación.",
      design:
        "Diseña con la combinación bayesiana (blend) o con el ajuste elegido (fit). Por omisión blend, o fit si se nombra una distribución o un método.",
      shapePrior:
        "Para --method bayes: learned (por omisión), flat, o una normal a priori de la forma o de la asimetría de los logaritmos. Una forma negativa es una cola pesada.",
      distribution: "Ajusta solo estas distribuciones.",
      method: "Ajusta solo por estos métodos. bayes solo se hace si se nombra.",
      plotting: "Posición de graficación, para el error estándar de ajuste y las gráficas.",
      limits:
        "Qué ajustes llevan límites. Por omisión todos, pero solo el elegido con más de diez estaciones, salvo que se nombren ajustes.",
      limitsMethod:
        "analytic usa los límites de libro de texto para normal, lognormal y Gumbel por momentos o verosimilitud.",
      ordinaryShare: "Proporción de años no ciclónicos en gumbel2. Por omisión se estima.",
      cycloneYears: "Años de la segunda población en gumbel2.",
      exceedances:
        "Ajusta la serie de excedencias anuales, de un registro diario o una tabla de picos, con exponential2 y gpa.",
      recordYears:
        "Años que abarca una tabla de excedencias. Por omisión, del año del primer pico al del último; sin fechas, uno por pico.",
      thresholds:
        "Umbrales de percepción de las avenidas históricas. Solo se ajustan entonces gev, gumbel y gumbel2 por verosimilitud.",
      historic: "Usa una tabla de intervalos, o los picos históricos de un archivo de agencia, sin tabla de umbrales.",
      flow: "Da el periodo de retorno de estos valores.",
      designLife: "Da el riesgo de excedencia en esta vida útil, en años.",
    },
  },
  recordLength: (years) => `${years} años`,
  peaksInYears: (peaks, years) => `${peaks} picos en ${years} años`,
  peakHeadings: { maximum: "Pico independiente", position: "Número de pico", lag: "Retraso (picos)" },
  basis: (name, length, span, error) => `${name}, con ${length}${span}; error estándar de ajuste ${error}.`,
  blendBasis: (members, length, span) =>
    `Con ${length}${span}, por la combinación: un promedio bayesiano de ${members}.`,
  beside: (name, value) => `El ajuste de menor error estándar, ${name}, da ${value}.`,
  besideNamed: (name, value) => `${name} da ${value}.`,
  selectedFit: "Ajuste elegido",
  median: "Mediana",
  medianNote:
    "Es tan probable que el valor verdadero supere la mediana como que no. El valor de diseño incluye además su incertidumbre.",
  batchBlend: "Son los de la combinación, cada uno junto al del ajuste de menor error estándar.",
  batch: (count) => `Valores de diseño en ${figure(count)} estaciones, cada una con su propio registro.`,
  batchNote: "--site NOMBRE muestra una estación completa.",
  detailLimit: (count) => `Siguen en detalle las primeras ${count} estaciones; las tablas CSV las contienen todas.`,
  designFloods: "Valores de diseño",
  spreadNote: (count) =>
    `El menor y el mayor son entre los ${count} ajustes plausibles. Los límites suponen que la distribución elegida es la verdadera.`,
  flows: "Periodo de retorno de los valores dados",
  tooRare: "demasiado raro para estimarlo",
  never: "no se alcanza",
  risk: (years) => `Riesgo en ${years} años (%)`,
  bestFits: "Mejores ajustes",
  fitsNote:
    "K-S: Kolmogorov-Smirnov. A-D: Anderson-Darling. Un guion: un límite del ajuste excluye un valor observado.",
  unfitted: "Ajustes que no existen",
  statistics: "Estadísticos",
  correlogram: "Correlograma",
  observed: "Observados",
  otherFits: "Otros ajustes plausibles",
  methods: (plotting) => [
    `Los ajustes se ordenan por su error estándar de ajuste (Kite 1988) con posiciones de graficación de ${plotting}. Entre los que quedan a menos de 10% del mejor se elige el de menos parámetros. Se descarta el ajuste que lleve una observación en la tabla.`,
    "Los límites de confianza de un ajuste provienen de muestras simuladas: por un pivote en las distribuciones sin parámetro de forma, por inversión de los estadísticos muestrales en las que tienen uno, y por un bootstrap paramétrico ampliado en las demás. Cubren el error de muestreo, no la elección de la distribución ni los errores de medición.",
  ],
  bayesMethod:
    "Un ajuste por la regla de Bayes tiene la media a posteriori de los parámetros, y percentiles a posteriori como límites. Sus distribuciones a priori son planas en los logaritmos de la mediana y, casi, de la escala.",
  asPareto: "Pareto generalizada",
};
