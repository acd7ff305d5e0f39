import { figure, someOf } from "../../core/figures.ts";
import { coverOptions, rainOptions } from "../shared/es.ts";
import type * as en from "./en.ts";

const FORMULAS = {
  table: "una ley potencial, con los cocientes de Meza Olea para menos de una hora",
  thesis: "una ley potencial, con los cocientes de Meza Olea tal como los imprimió",
  power: "una ley potencial",
  bell: "la fórmula de Bell",
  chen: "la fórmula de Chen",
};

export const notices: typeof en.notices = {
  "runoff-arf-twice": () => "Indique --arf o --arf-result, no ambos.",
  "runoff-arf-extended": (areaKm2) =>
    `La reducción por área se ajustó hasta ${figure(areaKm2)} km² y se extrapola a esta cuenca.`,
  "runoff-flow-site-needed": (file, sites) => `Elija una estación de ${file} con --flow-site: ${someOf(sites)}.`,
  "runoff-flow-unit-assumed": (file) => `${file} no indica unidad, así que sus gastos se toman en m³/s.`,
};

export const text: typeof en.text = {
  command: {
    title: "Avenidas de diseño en cada tramo, a partir de la lluvia",
    description:
      "Gasto e hidrograma al final de cada tramo, con la fórmula racional y la suma de hidrogramas triangulares. En la salida, también la fórmula racional simple y, con un número de curva, los hidrogramas unitarios del NRCS y triangular.",
    files: "Una tabla de tramos, como la que escribe avenida avenida basin.",
    options: {
      ...rainOptions,
      rain: "Lluvia de una o más estaciones, en cualquier forma que lea avenida idf.",
      sites: "Posición de las estaciones de lluvia: site, con lat y lon o x_m y y_m.",
      interpolation: "Cómo se lleva la lluvia al centroide de una subcuenca que no indica estación.",
      arf: "Un factor de reducción por área para todos los tramos. Por omisión, no se reduce.",
      arfResult: "Un resultado JSON de avenida arf, cuyas curvas se leen con el área que drena a cada tramo.",
      ...coverOptions,
      hydrographs: "Tramos cuyo hidrograma se quiere además del de las salidas, o all; 500 como máximo.",
      stormDuration:
        "De la tormenta de diseño del hidrograma del NRCS. Por omisión, un día, o más en una cuenca lenta.",
      excessDuration: "De la lluvia del hidrograma triangular. Por omisión, el tiempo de concentración.",
      travelTime: "El tiempo de Kirpich de cada recorrido completo, o sumado tramo por tramo como hace Meza Olea.",
      longestPath:
        "El tiempo de Kirpich hasta el parteaguas, como lo da avenida basin. La cabecera más lenta toma lo que falta.",
      concentration: "Su propio tiempo de concentración en la salida. El de cada tramo se escala igual.",
      routing: "Agrega los gastos transitados como comprobación. muskingum-cunge obtiene K y x del cauce.",
      width: "Para muskingum-cunge: el ancho de los tramos que no lo tienen. Por omisión, se estima con la avenida.",
      manning: "Para muskingum-cunge: la n de Manning de los tramos que no la tienen. Por omisión, 0.04.",
      flows: "Máximos anuales de escurrimiento directo en una estación, para calibrar los coeficientes.",
      flowSite: "La estación, si ese archivo tiene varias.",
      at: "El tramo que termina en esa estación. Por omisión, la salida.",
    },
  },
  flood: "Gasto pico (m³/s)",
  flow: "Gasto (m³/s)",
  time: "Tiempo",
  summed: "Suma de hidrogramas",
  routed: "Transitado",
  rainLimits: "Límites debidos solo a la lluvia",
  observed: "En la estación",
  uncalibrated: "Sin calibrar",
  calibrated: "Calibrado",
  columns: {
    reach: "Tramo",
    downstream: "Descarga en",
    area: "Área drenada (km²)",
    factor: "Factor",
    gauge: "Estación",
    weight: "Peso (%)",
  },
  outlet: (id, area, minutes) =>
    `La salida, el tramo ${id}, drena ${area} km², con un tiempo de concentración de ${minutes} min.`,
  largestOutlet: (count) => `Es la mayor de ${count} salidas.`,
  calibratedAt: (site, reach, years) =>
    `Los coeficientes de escurrimiento se calibraron con ${years ? `${years} años de ` : ""}${site}, en el tramo ` +
    `${reach}.`,
  blendBasis: "La lluvia de diseño es la de la combinación, un promedio bayesiano de distribuciones.",
  notCalibrated: "En este cálculo los coeficientes de escurrimiento no se cotejaron con una estación hidrométrica.",
  limits: "Los límites solo incluyen el error de muestreo de la lluvia, no el de los coeficientes ni el del método.",
  methods: "Comparación de los métodos",
  methodsTable: "Gasto pico en la salida según cada método (m³/s)",
  withoutCurveNumber:
    "Indique --curve-number o --soil-group para agregar los hidrogramas unitarios del NRCS y triangular.",
  figuresOf: (period) => `Cómo llega cada método a su avenida de ${period} años`,
  figures: {
    areaKm2: "Área A (km²)",
    concentrationMin: "Tiempo de concentración tc (min)",
    durationMin: "Duración de la lluvia (min)",
    rainMm: "Lluvia P (mm)",
    intensityMmH: "Intensidad i (mm/h)",
    coefficient: "Coeficiente de escurrimiento C",
    curveNumber: "Número de curva N",
    retentionMm: "Retención S (mm)",
    excessMm: "Lluvia en exceso (mm)",
    stepMin: "Intervalo D (min)",
    timeToPeakMin: "Tiempo de pico unitario tp (min)",
    baseMin: "Tiempo base (min)",
    unitPeak: "Gasto pico unitario qp (m³/s por mm)",
    peak: "Gasto pico (m³/s)",
    volumeHm3: "Volumen (hm³)",
  },
  curveNumbers: "Números de curva de todos los tramos",
  curveNumberColumns: ["Cobertura", "Grupo de suelo", "Número de curva", "Área (km²)"],
  methodHydrographs: (period) => `Hidrograma de ${period} años en la salida según cada método`,
  sensitivity: (period) => `Cómo cambia la avenida de ${period} años con sus datos (m³/s)`,
  inputNames: {
    coefficient: "Coeficiente",
    curveNumber: "Número de curva",
    ratio: "Cociente 1 h / 24 h",
    concentration: "tc (min)",
  },
  tried: "Se probó",
  asGiven: "Datos originales",
  samplingOfRain: "Límites de la lluvia",
  allAtOnce: "Todos los datos a la vez",
  sensitivityNote: "Cada dato se mueve una cuarta parte hacia cada lado, y el número de curva, 10 puntos. Son " +
    "pruebas, no límites de confianza, y los valores verdaderos pueden estar más lejos.",
  channels: (period) => `Los cauces con la avenida de ${period} años`,
  channelColumns: {
    flow: "Gasto (m³/s)",
    widthM: "Ancho (m)",
    manning: "n de Manning",
    celerityMS: "Celeridad (m/s)",
    kMin: "K (min)",
    x: "x",
  },
  frequency: (id) => `Avenidas en el tramo ${id}`,
  hydrographs: "Hidrogramas",
  hydrograph: (id) => `Escurrimiento directo en el tramo ${id}`,
  equations: {
    rational: {
      title: "Fórmula racional",
      note: "El modelo distribuido la aplica a cada subcuenca, y suma sus hidrogramas triangulares.",
    },
    excess: { title: "Lluvia en exceso, por el número de curva" },
    unit: { title: "Hidrogramas unitarios", note: "Con los tiempos en horas." },
  },
  reaches: "Tramos",
  reachesTable: "Gasto pico en el extremo inferior de cada tramo (m³/s)",
  largestReaches: (shown, all) => `Los ${shown} mayores de ${all} tramos.`,
  againstArea: (period) => `Avenida de ${period} años según el área drenada`,
  thinned: (stride) => `Se dibuja uno de cada ${stride} tramos, en orden de área.`,
  calibration: "Calibración",
  sharedYears: (site, years, first, last) =>
    `${site} tiene ${years} años en común con la lluvia, de ${first} a ${last}.`,
  calibrationNote: "Para cada periodo de retorno, un factor multiplica todos los coeficientes de escurrimiento, sin " +
    "que pasen de 1. La coincidencia en esos años es, pues, impuesta, y no valida el modelo.",
  wholeRecord:
    "Las avenidas de diseño usan todo el registro de lluvia, por lo que pueden diferir de las de la estación.",
  wholeFlows: (site) => `Las láminas dadas no tienen años, así que se usan todos los de ${site}.`,
  inputs: "Lluvia y coeficientes de escurrimiento",
  depths: { hourMm: "Lluvia en 1 hora (mm)", dayMm: "Lluvia en 24 horas (mm)" },
  moreGauges: (count) => `Estaciones de menor peso que no se muestran: ${count}.`,
  derivation: (formula, ratio, factor) =>
    `Las duraciones menores de un día siguen ${FORMULAS[formula]}.` +
    (ratio === undefined ? "" : ` Cociente entre la lluvia de 1 hora y la de 24: ${figure(ratio, 3)}.`) +
    (factor === 1 ? "" : ` Las lecturas diarias se multiplicaron por ${figure(factor)}.`),
  coefficients: (calibrated) => `Coeficiente de escurrimiento ponderado por área${calibrated ? ", ya calibrado" : ""}`,
  steps: {
    model:
      "El pico de cada subcuenca se obtiene con la fórmula racional y se le asigna un hidrograma triangular. Los " +
      "hidrogramas se suman hacia aguas abajo, y la avenida de un tramo es el pico de su suma (modelo distribuido de " +
      "Meza Olea).",
    path: "El tiempo de una subcuenca es el de Kirpich, t = 0.0195 L^0.77 S^-0.385, en todo su recorrido hasta el " +
      "tramo, con la pendiente de Taylor y Schwarz. No depende de cómo se divida el río.",
    reaches: "El tiempo de una subcuenca es la suma de los tiempos de Kirpich, t = 0.0195 L^0.77 S^-0.385, de los " +
      "tramos que recorre.",
    rational: "La fórmula racional simple es Q = 0.278 C i A, con la intensidad del tiempo de concentración.",
    unit: "El número de curva da la lluvia en exceso (P - 0.2 S)² / (P + 0.8 S), con S = 25400 / N - 254 en mm. Para " +
      "un exceso de duración D, ambos hidrogramas unitarios tienen tp = D / 2 + 0.6 tc y qp = 0.208 A / tp, con tp " +
      "en horas. El triangular toma un solo bloque de lluvia y tiene una base de 2.67 tp. El del NRCS toma su forma " +
      "adimensional y una tormenta de diseño de bloques alternos.",
    muskingum: "Como comprobación, se transitaron por la red tormentas uniformes de varias duraciones con el método " +
      "de Muskingum, con x = 0.2. De cada tramo se da el mayor pico.",
    "muskingum-cunge": "Como comprobación, se transitaron por la red tormentas uniformes de varias duraciones con el " +
      "método de Muskingum-Cunge: K = L / c y x = (1 - Q / (B S c L)) / 2, con la celeridad c de un cauce ancho " +
      "según la fórmula de Manning. Lo que unos cauces comunes dejarían del tiempo de concentración transcurre en " +
      "las laderas. De cada tramo se da el mayor pico.",
    scope: "Los gastos son de escurrimiento directo, sin gasto base ni presas. Se supone que la avenida tiene el " +
      "periodo de retorno de su lluvia.",
  },
};
