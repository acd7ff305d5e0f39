import { figure, percent } from "../../../core/figures.ts";
import type * as en from "./en.ts";

export const gauges = (count: number): string => count === 1 ? "1 estación" : `${figure(count)} estaciones`;

export const text: typeof en.text = {
  byColumn: (name) => `columna ${name}`,
  batch: (count) => `Gastos de diseño en ${figure(count)} sitios.`,
  limitsOf: (confidence, period) =>
    `Los límites son al ${percent(confidence)}, para la avenida de ${figure(period)} años.`,
  moreRows: (count) => `Hay ${figure(count)} más en los resultados CSV y JSON.`,
  detailLimit: (count) => `Siguen en detalle los primeros ${count} sitios; las tablas CSV los contienen todos.`,
  area: (areaKm2) => `Área: ${figure(areaKm2)} km².`,
  indexFlood: (value) => `Avenida media anual: ${value}.`,
  growthCurve: (name) => `Curva regional: ${name}.`,
  lambda: (lambda) => `λ de Box-Cox: ${figure(lambda, 3)}.`,
  ownRecord: (n, mean, weight) =>
    `El registro propio del sitio, de ${n} ${n === 1 ? "año" : "años"} (media de ${mean}), tiene ` +
    `${percent(weight, 2)} del peso.`,
  restsOn: (count, stationYears) => `Se apoya en ${gauges(count)} con ${figure(stationYears)} estaciones-año`,
  krigedFromAll: "El kriging toma la avenida media de todas las estaciones; este grupo da la curva regional.",
  homogeneity: {
    "homogeneous": "grupo aceptablemente homogéneo",
    "possibly-heterogeneous": "grupo posiblemente heterogéneo",
    "heterogeneous": "grupo heterogéneo",
  },
  andMore: (count) => ` y ${figure(count)} más`,
  regionalOnly: "Sin su registro",
  alternatives: "Los demás métodos",
  alternativesNote: "Cada método lleva la agrupación que mejor le resultó en la prueba a ciegas.",
  group: "Estaciones en que se apoya",
  sameGroup: (site) => `Sus estaciones y los pesos de estas son los de ${site}.`,
  groupNote: "D es la discordancia de Hosking y Wallis: una estación con D cercana a 3 o mayor difiere de las demás.",
  equation: (response) => `Ecuación de ${response.replace(/\bmean\b/, "media").replace(/\bsd\b/, "desv. est.")}`,
  adjustedR2: "R² ajustado",
  residualSd: "desviación estándar residual",
  methodNotes: {
    "index-flood": "Avenida índice: la avenida media anual se obtiene de las características de la cuenca y " +
      "multiplica una curva regional ajustada a los momentos de probabilidad pesada estandarizados de las estaciones.",
    "station-year":
      "Estaciones-año: cada registro se divide entre su media, todos se unen en una muestra, y la curva " +
      "ajustada a ella multiplica la avenida media anual que dan las características de la cuenca.",
    "dalrymple": "Dalrymple (1960): la mediana de las curvas de Gumbel de las estaciones, cada una dividida entre su " +
      "avenida de 2.33 años, multiplica la avenida índice que dan las características de la cuenca.",
    "box-cox": "Box-Cox: los gastos de las estaciones se aproximan a una distribución normal con una sola potencia " +
      "regional λ, y su media y su desviación estándar se relacionan con las características por regresión.",
    "regression": "Regresión: las avenidas de las estaciones, o sus parámetros, se relacionan con las " +
      "características de la cuenca por regresión múltiple.",
    "kriging": "Kriging: un proceso gaussiano sobre las características y la posición da la avenida índice, que " +
      "multiplica una curva regional.",
  },
  poolingNotes: {
    all: "Todas las estaciones forman un solo grupo.",
    radius: "El grupo son las estaciones dentro de un radio alrededor del sitio, y al menos las cinco más cercanas.",
    influence: "El grupo es la región de influencia del sitio (Burn 1990): las estaciones más cercanas que el " +
      "promedio en características estandarizadas, ponderadas por esa distancia.",
    cluster: "Las estaciones se reúnen en conglomerados por sus características estandarizadas, y el sitio se " +
      "asigna al más cercano.",
    andrews: "Las estaciones se agrupan por sus curvas de Andrews (1972), o trazos multidimensionales, y el sitio se " +
      "asigna al grupo cuya curva media se parece más a la suya.",
    cv: "Las estaciones se agrupan por Cv y avenida media por unidad de área, y el sitio se asigna al grupo de las " +
      "más parecidas a él en características y posición.",
  },
  columnNote: (name) => `El grupo son las estaciones que comparten el valor del sitio en la columna ${name}.`,
  columns: {
    site: "Sitio",
    area: "Área (km²)",
    method: "Método",
    pooling: "Agrupación",
    weight: "Peso (%)",
    term: "Término",
    coefficient: "Coeficiente",
    vif: "FIV",
  },
};
