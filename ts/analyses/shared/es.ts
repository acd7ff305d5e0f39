import type * as en from "./en.ts";
import type { Bounds, Shape } from "./options.ts";

export const hint = (meant?: string): string => meant ? ` ¿Quiso decir ${meant}?` : "";
const files = (count: number): string => count === 1 ? "un archivo" : `${count} archivos`;

const bound = (value = 0): number => Number.isInteger(value) ? value : Number(value.toPrecision(4));

function range({ min, max, above, below }: Bounds): string {
  if (min !== undefined && max !== undefined) return ` de ${bound(min)} a ${bound(max)}`;
  const limits = Object.entries({ "no menor que": min, "mayor que": above, "no mayor que": max, "menor que": below });
  return limits.filter(([, limit]) => limit !== undefined).map(([words, limit]) => ` ${words} ${bound(limit)}`).join(
    " y",
  );
}

function wanted(shape: Shape): string {
  switch (shape.kind) {
    case "number":
      return `un número${range(shape.bounds)}`;
    case "integer":
      return `un número entero${range(shape.bounds)}`;
    case "choice":
      return `uno de estos valores: ${shape.choices.join(", ")}`;
    case "years":
      return "un año de cuatro cifras o un intervalo con el año menor primero, como 1985, 1970-1993 o 1970-";
    case "list":
      return shape.item.kind === "file"
        ? "uno o más archivos"
        : `una lista separada por comas, donde cada elemento es ${wanted(shape.item)}`;
    default:
      return { text: "un nombre", flag: "true o false", file: "un archivo" }[shape.kind];
  }
}

export const rainOptions = {
  ratio: "Lámina de 1 hora entre la de 24 horas, para pluviómetros.",
  intervalFactor:
    "Factor por intervalo fijo de observación. Por omisión, 1.13 para lecturas diarias y 1 para las demás.",
  formula:
    "Para duraciones menores de un día. table: ley potencial, con los cocientes de Meza Olea bajo una hora. power: ley potencial en todas. thesis: table, con su cociente erróneo de 15 minutos.",
  hourDepths: "Láminas de 1 hora en mm por periodo de retorno, en lugar de registros.",
  design:
    "Sigue la combinación bayesiana (blend) o un solo ajuste (fit). Por omisión blend, o fit si se nombra una distribución o un método.",
  distribution: "Del ajuste a los máximos de todas las duraciones. Por omisión, gumbel.",
  method: "Por omisión, moments para gumbel y gumbel2, likelihood para tcev y lmoments para las demás.",
};

export const coverOptions = {
  cover: "Cobertura de los tramos sin coeficiente ni cobertura propios.",
  coefficient: "En lugar de --cover, un coeficiente de escurrimiento para todos los periodos.",
  curveNumber: "El número de curva de los tramos que no lo obtienen de sus columnas ni de su cobertura.",
  soilGroup: "El grupo hidrológico de suelo de los tramos que no lo indican. Con la cobertura, da el número de curva.",
  coverClasses: "Una tabla que sustituye las coberturas y números de curva incluidos: clase, cobertura, cn_a a cn_d.",
};

export const notices: typeof en.notices = {
  "option-unknown": (typed, meant) => `No existe la opción ${typed}.${hint(meant) || " La ayuda las muestra todas."}`,
  "option-missing": (option, shape) => `${option} necesita un valor: ${wanted(shape)}.`,
  "option-invalid": (option, found, shape, meant) =>
    `${option} no puede ser ${found}: admite ${wanted(shape)}.${hint(meant)}`,
  "option-count": (option, least, most, found) =>
    `${option} admite ${least === most ? least : `de ${least} a ${most}`} valores, pero tiene ${found}.`,
  "option-one-file": (option) => `${option} admite un solo archivo, pero recibió varios.`,
  "files-too-few": (command, least) =>
    `${command} necesita al menos ${files(least)}. Indíquelo o envíe los datos por la entrada estándar; ` +
    `vea avenida ${command} --help.`,
  "files-too-many": (command, most, found) => `${command} admite como máximo ${files(most)}, pero recibió ${found}.`,
  "gauge-skipped": (reason) => `Se omitió. ${reason}`,
  "result-not-finite": (path) =>
    `Al menos una cifra no se pudo calcular y aparece como null en el JSON. La primera es ${path}.`,
};

export const text: typeof en.text = {
  about: "Avenida estima avenidas de diseño, con límites de confianza, advertencias y un informe.",
  options: {
    periods: "Periodos de retorno, en años.",
    confidence: "Nivel bilateral de los límites de confianza.",
    resamples: "Muestras simuladas para los límites; con 0 no se calculan.",
    seed: "Semilla de los números aleatorios. La misma semilla da el mismo resultado.",
    lang: "Idioma de los mensajes y del informe. Por omisión: el de su configuración regional.",
    threads: "Número máximo de hilos. Nunca cambia el resultado.",
    decimal: "El separador decimal (point: punto; comma: coma), si el archivo deja duda.",
    quantity: "Qué son los valores, si el archivo no lo dice: gasto (flow), lluvia (rain) o nivel (stage).",
    statistic:
      "Qué es cada valor de su día, mes o año, si el archivo no lo dice: el máximo (peak), la media o el total.",
    dateOrder: "Primero el día (dmy) o el mes (mdy), si las fechas del archivo dejan duda.",
    encoding: "La codificación del texto, como windows-1252, si no se detecta.",
    sheet: "La hoja del libro que se lee, por nombre o por posición desde 1.",
    column: "La columna de los valores, cuando hay varias posibles.",
    unit: "Convierte todos los valores a esta unidad; permite mezclar archivos en unidades distintas.",
    inputUnit: "La unidad de los archivos que no la indican.",
    gapCodes: "Números o palabras que indican un dato faltante.",
    traceCodes: "Números o palabras que indican lluvia inapreciable, que se lee como 0.",
    absentRows: "Si los intervalos que una tabla con fechas omite son faltantes (missing) o secos (dry).",
    yearStart: "El mes en que empieza el año, como 10 para octubre. Por omisión: 1.",
    minCoverage: "La fracción del año que debe tener datos para tomar su máximo.",
    years: "Usa solo estos años, como 1970-1993, 1970- o 1950-1960,1970-1993.",
    excludeYears: "Excluye estos años, como 1985,1990-1992.",
  },
};
