import { figure, percent } from "../../core/figures.ts";
import { gauges } from "../shared/targets/es.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "nothing-to-estimate": () =>
    "Indique los sitios por estimar con --targets ARCHIVO, o pida --validate o --save-model ARCHIVO.",
  "model-needs": (columns) =>
    `Los sitios por estimar con el modelo guardado necesitan estas columnas: ${columns.join(", ")}. ` +
    "Para pedir menos, guárdelo con --descriptors o --targets.",
};

export const text: typeof en.text = {
  command: {
    title: "Avenidas de diseño en sitios no aforados",
    description:
      "Transfiere los registros de una región a sitios sin estación. Cada técnica se prueba en estaciones que no ha visto, y esos errores dan sus límites.",
    files: "Máximos anuales de las estaciones de la región.",
    options: {
      sites: "Tabla de sitios de las estaciones: area_km2, ubicación y otras características.",
      targets: "Tabla de sitios con los lugares por estimar.",
      method: "Cómo se transfieren las avenidas. auto toma la técnica que sale mejor en la validación.",
      pooling:
        "Qué estaciones sirven a cada sitio: all, radius, influence, cluster, andrews, cv o una columna de la tabla de sitios. Por omisión all, o la mejor con auto.",
      exclude: "Estaciones que se dejan fuera.",
      validate: "Califica todos los métodos, dejando fuera cada estación por turno. auto siempre lo hace.",
      saveModel: "Escribe el modelo ajustado, para avenida estimate.",
      descriptors:
        "Columnas que se usan además del área. Por omisión, todas las numéricas que tengan todos los sitios.",
      distribution:
        "De la curva regional. Por omisión gev, o el mejor ajuste en station-year. dalrymple siempre usa gumbel.",
      indexForm: "Cómo depende del área la avenida índice.",
      indexDescriptors: "Características que explican la avenida índice además del área.",
      lambda: "Potencia de Box-Cox; 0 es el logaritmo. Por omisión, el promedio de las de las estaciones.",
      regress: "Qué explica el método de regresión.",
      weights: "Cómo pondera las estaciones el método de regresión.",
      maxTerms: "Máximo de características en una regresión.",
      noIntercept: "Ajusta la regresión por el origen.",
      radiusKm: "Radio de --pooling radius.",
      clustering: "Cómo agrupa las cuencas --pooling cluster.",
      groups: "Máximo de grupos para cluster, andrews y cv. Por omisión, la mitad de la raíz del número de estaciones.",
    },
  },
  technique: (name) => `Método: ${name}.`,
  chosen: (name, count) => `Método: ${name}, el mejor de ${count} en una prueba a ciegas.`,
  blindError: (count, period, factor) =>
    `En ${gauges(count)}, estimada cada una sin su registro, ` +
    `la avenida de ${figure(period)} años quedó típicamente dentro ` +
    `de un factor de ${factor.toFixed(2)} de la propia de la estación.`,
  blindCoverage: (confidence, coverage) =>
    `Los límites al ${percent(confidence)} la contuvieron en ${percent(coverage, 2)} de ellas.`,
  blindChoice: "El método se eligió de nuevo cada vez, sin esa estación.",
  validation: "Prueba a ciegas",
  region: "La región",
  ranking: "Clasificación de los métodos",
  errorAt: (period) => `Error Tr=${figure(period)}`,
  rankingNote: (period, confidence) =>
    `El error es el factor típico entre lo estimado y lo observado; 1 es perfecto. El sesgo y la proporción de ` +
    `estaciones dentro de los límites al ${percent(confidence)} son los de la avenida de ${figure(period)} años.`,
  failuresNote:
    "El método que no dio estimación en alguna estación queda al final, sea cual sea su error en las demás.",
  predicted: (period) => `Estimado contra observado: ${figure(period)} años`,
  predictedNote: "Cada estación se estima como si no tuviera registro.",
  outsideLimits: "Fuera de sus límites",
  map: "Mapa de las estaciones",
  members: "Estaciones agrupadas",
  otherGauges: "Otras estaciones",
  flagged: "Posible regulación o cambio",
  targets: "Sitios estimados",
  indexAgainstArea: "Avenida media anual contra área",
  areaLawNote:
    "La recta se ajusta a todas las estaciones, solo con el área. Una estimación puede usar otras estaciones y características.",
  andrews: "Curvas de Andrews",
  andrewsNote: (descriptors) =>
    `Características, de la más significativa a la menos: ${descriptors.join(", ")}. ` +
    "Las curvas de cuencas semejantes corren juntas.",
  andrewsMeans: "Cada curva es la media de un grupo.",
  groupName: (number) => `Grupo ${number}`,
  cvPlot: "Cv contra avenida media por unidad de área",
  cvNote: (test) =>
    `Cv entre los grupos: ${test}. Los grupos se formaron para diferir, así que la prueba los favorece.`,
  gaugesNote: (period) =>
    `Observado y estimado son la avenida de ${figure(period)} años, con el registro de la estación y sin él.`,
  descriptors: (names) => `Características consideradas: ${names.join(", ")}.`,
  validationNote:
    "La prueba a ciegas deja cada estación fuera de todo lo que se ajusta para ella. El error factorial " +
    "es la exponencial de la raíz del promedio de ln²(estimado / observado): unas dos de cada tres estaciones quedan " +
    "dentro de él. Lo observado es la mediana de la estación para 2 años y, en los demás periodos, sale de su propia " +
    "curva GVE, por lo que también es incierto en avenidas raras. Los registros cortos no se califican. La prueba " +
    "nada dice de un sitio distinto de las estaciones.",
  labels: {
    rank: "Lugar",
    bias: "Sesgo (%)",
    coverage: "En límites (%)",
    failures: "Fallas",
    observed: "Observado",
    predicted: "Estimado",
    meanFlood: "Avenida media anual",
    perArea: "Avenida media anual por km²",
    easting: "Este (km)",
    northing: "Norte (km)",
  },
};
