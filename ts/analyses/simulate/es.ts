import { figure, percent, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "spec-too-large": (name, most) => `${name} supera los ${most} MiB, el límite de una especificación.`,
  "spec-syntax": (name, line) =>
    `${name} no es JSON válido${line ? ` (línea ${line})` : ""}. Indique una especificación o el resultado JSON de ` +
    "avenida region.",
  "spec-version-needed": (name, version) =>
    `${name} no es una especificación ni un resultado de avenida region. Una especificación es un objeto JSON con "version": ${version}.`,
  "spec-version-other": (name, found, version) =>
    `${name} es una especificación de la versión ${found} y este programa lee la ${version}. Corríjala o actualice Avenida.`,
  "spec-region-incomplete": (name, key) =>
    `${name} parece un resultado de avenida region, pero no tiene un valor válido en ${key}. Guarde otra vez su JSON (--format json).`,
  "spec-not-object": (path, found) =>
    `En la especificación, ${path} debe ser un objeto entre llaves; se encontró ${found}.`,
  "spec-key-unknown": (key, meant, known) =>
    `La especificación no admite la clave ${key}. ` +
    `${meant ? `¿Quiso decir ${meant}?` : `Las claves son ${known.join(", ")}.`}`,
  "spec-list": (path, least, most) =>
    `En la especificación, ${path} debe ser una lista de ${least === most ? least : `${least} a ${most}`} elementos.`,
  "spec-parameters-and-ratios": (path) =>
    `La especificación da a ${path} parámetros y también cocientes de momentos L. Deje solo unos u otros.`,
  "spec-site-repeated": (name) => `Dos sitios de la especificación se llaman ${name}. Cambie uno de los nombres.`,
  "spec-estimators-needed": () =>
    "Los sitios no comparten una distribución que se ajuste por momentos L. Indique estimators, cada uno con method y distribution.",
  "spec-matrix-entry": (i, j, found, mirror) =>
    `correlation[${i}][${j}] es ${found}${i === j ? "" : ` y correlation[${j}][${i}] es ${mirror}`}. La matriz debe ` +
    "ser simétrica, con números de -1 a 1 y con 1 en la diagonal.",
  "shard-invalid": (found, most) =>
    `--shard requiere I/N, como 3/8, con I de 1 a N y N hasta ${most}; se encontró ${found}.`,
  "shard-and-merge": () => "--shard ejecuta una parte y --merge las une todas. Indique solo una de las dos opciones.",
  "shard-cut-short": (name) => `${name} está truncado o no es JSON. Ejecute de nuevo ese fragmento.`,
  "shard-not-one": (name) => `${name} no es un fragmento. Dé a --merge solo los archivos que escribió --shard.`,
  "shard-altered": (name) =>
    `${name} fue alterado o está dañado: no coincide con su suma de verificación. Ejecute de nuevo ese fragmento.`,
  "shard-other-format": (name, found, version) =>
    `${name} es un fragmento con la versión de formato ${found} y este programa lee hasta la ${version}. Únalo con el programa que lo escribió.`,
  "shard-other-generator": (name, own, first, theirs) =>
    `${name} proviene del generador ${own} y ${first} del generador ${theirs}, así que juntos no son un mismo experimento. ` +
    "Ejecute todos los fragmentos con una misma versión de Avenida.",
  "shard-other-spec": (name) =>
    `${name} proviene de otra especificación. Una con la especificación que usó o ejecute de nuevo ese fragmento.`,
  "shard-other-option": (name, key, theirs, ours) =>
    `${name} se ejecutó con ${key} ${theirs} y esta unión tiene ${ours}. Use la misma especificación y el mismo --${key} en cada fragmento y en la unión.`,
  "shard-other-count": (name, count, first, firstCount) =>
    `${name} es uno de ${count} fragmentos, pero ${first} es uno de ${firstCount}. Una los fragmentos de una sola corrida.`,
  "shard-repeated": (index, count, first, second) =>
    `El fragmento ${index} de ${count} está repetido: ${first} y ${second}. Indique cada uno una sola vez.`,
  "shard-missing": (missing, count) =>
    `Fragmentos faltantes, de ${count}: ${someOf(missing, 50)}. Ejecute cada uno, como con --shard ` +
    `${missing[0]}/${count}, y vuelva a unir.`,
  "simulate-from-region": (file) =>
    `La región verdadera se infirió de un resultado de avenida region: una misma forma en todos los sitios, sus L-CV acercados al promedio para descontar la dispersión muestral y registros que se traslapan por completo. Los errores son mayores si la forma también varía. Con los resultados se guarda en ${file} para editarla.`,
  "simulate-failed-fits": (method, family, failed, fits) =>
    `${method} (${family}) no tuvo ajuste en ${figure(failed)} de ${figure(fits)} intentos. Sus errores los omiten, ` +
    "lo que puede favorecerlo.",
  "simulate-failed-tests": (failed, tests) =>
    `No se pudieron calcular H y Z en ${failed} de ${tests} regiones, que se omiten de sus cifras.`,
  "simulate-few-replicates": (replicates, needed) =>
    `Con ${replicates} réplicas los límites de error son burdos. Use al menos ${figure(needed)}.`,
};

export const text: typeof en.text = {
  command: {
    title: "Exactitud de los métodos regionales, por simulación",
    description:
      "Genera muchas regiones con distribuciones conocidas y da el sesgo, la RECM y los límites de error de las estimaciones en el sitio, por avenida índice y por estaciones-año, y la distribución de H y Z.",
    files: "Una especificación JSON del experimento, o el resultado JSON de avenida region.",
    options: {
      replicates: "Regiones simuladas, en lugar de las de la especificación. --resamples equivale a esta opción.",
      shard:
        "Ejecuta solo la parte I de N, desde 1. Su JSON se imprime, o se guarda como shard-I-of-N.json (--out DIR).",
      merge: "Une los archivos de todos los fragmentos en el resultado de la corrida completa.",
    },
  },
  methods: { "at-site": "En el sitio", "index-flood": "Avenida índice", "station-year": "Estaciones-año" },
  answer: (period, errors) =>
    `RECM relativa de la avenida de ${figure(period)} años, de menor a mayor: ` +
    `${errors.map(([name, rmse]) => `${name} ${percent(rmse)}`).join("; ")}.`,
  noFits: "Ningún estimador tuvo ajuste en región alguna.",
  design: (replicates, sites, confidence) =>
    `Regiones simuladas: ${figure(replicates)}. Sitios en cada una: ${sites}. La estimación entre el valor ` +
    `verdadero queda entre el cociente inferior y el superior en el ${percent(confidence)} de los casos.`,
  shard: (index, count) => `Este es el fragmento ${index} de ${count}. Conserve su JSON y únalo con los demás.`,
  bySite: (period) => `La avenida de ${figure(period)} años en cada sitio`,
  verdicts: (regions, [low, middle, high]) =>
    `De ${figure(regions)} regiones, H1 fue menor que 1 en el ${percent(low)}, de 1 a 2 en el ${percent(middle)} y ` +
    `de 2 o más en el ${percent(high)}.`,
  floods: "Avenidas en todos los sitios",
  growthCurve: "Curva de crecimiento",
  estimator: "Estimador",
  site: "Sitio",
  years: "Años",
  bias: "Sesgo (%)",
  rmse: "RECM (%)",
  lower: "Cociente inferior",
  upper: "Cociente superior",
  tests: "Heterogeneidad y bondad de ajuste",
  spreadOfH: "Distribución de H",
  shareBelow: "Regiones con H menor (%)",
  measure: "Medida",
  mean: "Media",
  sd: "Desv. est.",
  goodness: "Bondad de ajuste, Z",
  distribution: "Distribución",
  meanZ: "Z media",
  accepted: "Fracción aceptada",
  best: "Fracción elegida",
};
