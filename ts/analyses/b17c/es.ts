import { someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "one-gauge-a-run": (sites) =>
    `El Boletín 17C toma una estación a la vez y los datos traen ${sites.length}. Elija una con --site: ${
      someOf(sites, 60)
    }.`,
};

export const text: typeof en.text = {
  command: {
    title: "Análisis de frecuencias con información histórica (Boletín 17C)",
    description:
      "Ajusta la log-Pearson III por momentos esperados a los máximos, intervalos y umbrales de percepción de una estación, con la prueba múltiple de Grubbs-Beck para atípicos bajos, asimetría regional y límites de confianza.",
    files: "Máximos anuales, una tabla de year, low y high, o el archivo de una agencia con sus picos históricos.",
    options: {
      thresholds: "Umbrales de percepción: first_year, last_year, lower y upper.",
      regionalSkew: "Asimetría regional de los logaritmos, que se pondera con la de la estación. Requiere --skew-mse.",
      skewMse: "Error cuadrático medio de la asimetría regional.",
      lowOutlierThreshold: "Censura los valores menores que este valor, en lugar de la prueba. Con 0, solo los ceros.",
      site: "La estación por analizar, si los datos traen varias.",
    },
  },
  basis: (years, first, last, gauged) =>
    `Log-Pearson III por momentos esperados, con ${years} años (${first}-${last}), ${gauged} de ellos aforados.`,
  stationSkewUsed: (skew) => `Asimetría de la estación ${skew}; no se dio una regional.`,
  weightedSkewUsed: (weighted, station, regional) =>
    `Asimetría ponderada ${weighted}, a partir de ${station} en la estación y ${regional} en la región.`,
  censored: (count, threshold, given) =>
    `Valores bajos censurados: ${count}, menores que ${threshold}${given ? " (el umbral indicado)" : ""}.`,
  noneCensored: "No se censura ningún valor bajo.",
  limitsNote:
    "Los límites suponen que la log-Pearson III es la distribución verdadera y que los umbrales son correctos.",
  byStationSkew: "Con asimetría de la estación",
  curve: "Log-Pearson III",
  moments: "Momentos de los logaritmos decimales",
  skews: { station: "Estación", regional: "Regional", weighted: "Ponderada" },
  skewMse: "ECM de la asimetría",
  kinds: { gauged: "Valor aforado", historic: "Pico histórico", interval: "Intervalo", low: "Atípico bajo" },
  lowThreshold: "Umbral de atípicos bajos",
  offChart: (count) => `Valores que no se dibujan, por valer cero o conocerse solo como "menor que": ${count}.`,
  chronology: "Cronología",
  recentChronology: "Cronología de los años aforados",
  unseen: "Bajo el umbral de percepción",
  chronologyNote: "De un año sin pico en un periodo sombreado solo se sabe que su valor quedó dentro de la sombra.",
  thresholds: "Umbrales de percepción",
  thresholdsNote: "Un pico entre estos valores habría quedado registrado. Un guion: sin límite superior.",
  ungaugedFloods: "Picos históricos y por intervalo",
  lowTest: "Prueba múltiple de Grubbs-Beck",
  lowTestNote: "Los valores censurados, resaltados, y los siguientes.",
  columns: {
    first: "Desde",
    last: "Hasta",
    low: "Al menos",
    high: "A lo más",
    position: "Posición de graficación (años)",
  },
  methods: [
    "El método es el del Boletín 17C (England y otros, 2019). Cada año es un intervalo que contiene su valor, junto con el rango de valores que se habrían registrado en él. Los momentos de los logaritmos se obtienen con el algoritmo de momentos esperados. La asimetría regional se pondera con la de la estación según el inverso de sus errores cuadráticos medios, con la corrección de PeakFQ por los años censurados.",
    "Los atípicos bajos se buscan entre los valores aforados con la prueba múltiple de Grubbs-Beck (Cohn y otros, 2013), desde la mediana hacia abajo al 0.5% y desde el menor hacia arriba al 10%. Si la mitad de los valores son cero, se usa en su lugar la prueba simple del Boletín 17B. Los atípicos bajos y los ceros cuentan solo como menores que el umbral. Las posiciones de graficación son las de Hirsch y Stedinger (1987).",
  ],
};
