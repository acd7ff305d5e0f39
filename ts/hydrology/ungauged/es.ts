import { amount, figure, percent, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

const ADVICE = "La estación sigue en uso; si confirma una causa así, --exclude la deja fuera.";

export const notices: typeof en.notices = {
  "regulated-even-floods": (lcv, typical, years) =>
    `Sus gastos máximos varían mucho menos que los de la región (CV-L de ${lcv.toFixed(2)} en ${years} años, contra ` +
    `un valor típico de ${typical.toFixed(2)}), como ocurre aguas abajo de una presa o de un lago. ${ADVICE}`,
  "regulated-small-floods": (share, areaKm2) =>
    `La media de sus gastos máximos es solo el ${percent(share, 2)} de la que sugieren las estaciones de la región ` +
    `para ${figure(areaKm2)} km². Puede deberse a una presa, una derivación, un terreno muy permeable, o un error ` +
    `en el área o en las unidades. ${ADVICE}`,
  "regulated-step": ({ changeYear, countBefore, meanBefore, meanAfter }, unit) =>
    `La media de sus gastos máximos pasa de ${amount(meanBefore, unit)} a ${amount(meanAfter, unit)} después ` +
    `${changeYear === undefined ? `del dato ${countBefore}` : `de ${changeYear}`}, más de lo que explica el azar ` +
    "(prueba de Pettitt). Puede deberse a una presa, una derivación, un cambio de sitio de la estación o una nueva " +
    `curva elevaciones-gastos. ${ADVICE} En cambio, --years excluye años, en todas las estaciones.`,
  "index-form-with-descriptors": () =>
    "--index-descriptors requiere --index-form power: las otras formas solo usan el área.",
  "no-such-descriptor": (name, known) =>
    `"${name}" no es una columna de la tabla de sitios. Elija entre: ${someOf(known, 40)}.`,
  "descriptor-missing": (name, found) => found ? `Su ${name} es "${found}", que no es un número.` : `No tiene ${name}.`,
  "descriptor-not-positive": (name, value) => `Su ${name} es ${figure(value)} y debe ser mayor que cero.`,
  "position-missing": (columns) => `No tiene ubicación (${columns.join(", ")}) y este método la necesita.`,
  "descriptor-needed": (name, sites) =>
    `Se pidió la característica ${name}, pero falta o no es positiva en: ${someOf(sites)}. ` +
    "Complétela o quite esos sitios.",
  "descriptor-left-out": (name, sites) =>
    `No se usa la característica ${name}, porque falta o no es positiva en: ${someOf(sites)}.`,
  "descriptors-not-in-targets": (names) =>
    `No se usan estas características, porque faltan en los sitios por estimar: ${someOf(names, 20)}.`,
  "descriptor-not-logged": (name, sites) =>
    `La característica ${name} se usa tal cual, sin logaritmo, porque es cero o negativa en: ${someOf(sites)}.`,
  "too-many-descriptors": (count, most) =>
    `Hay ${count} características y el límite es ${most}. Elija algunas con --descriptors.`,
  "too-many-targets": (count, most) =>
    `Hay ${figure(count)} sitios por estimar y el límite es ${figure(most)}. Divídalos en varias corridas.`,
  "positions-left-out": (sites) =>
    `No se usan las ubicaciones, porque estos sitios no tienen una del mismo tipo: ${someOf(sites)}.`,
  "radius-needs-positions": () =>
    "--pooling radius requiere lat y lon, o x_m y y_m, en todas las estaciones y sitios por estimar.",
  "areas-all-equal": () =>
    "Todas las estaciones tienen la misma area_km2, así que las avenidas no pueden relacionarse con el área.",
  "gauge-units-differ": (site, unit, otherSite, otherUnit) =>
    `${site} está en ${unit} y ${otherSite} en ${otherUnit}. Convierta los registros a una sola unidad.`,
  "gauge-not-in-sites": () => "Tiene registro, pero no aparece en la tabla de sitios.",
  "sites-without-record": (sites) =>
    `Estos renglones de la tabla de sitios no tienen registro y no se usan: ${someOf(sites)}.`,
  "too-few-gauges": (count, fewest, reasons) =>
    [`Muy pocas estaciones: ${count} tienen registro utilizable y área, y se necesitan ${fewest}.`, ...reasons]
      .join("\n"),
  "too-few-scored": () => "Las avenidas no tienen límites: el método pudo probarse en menos de tres estaciones.",
  "validated-in-sets": (scored, gauges) =>
    `Los errores se midieron en ${figure(scored)} de las ${figure(gauges)} estaciones, apartadas en cinco conjuntos. ` +
    "En una región tan grande, el kriging trabaja por vecindades.",
  "few-scored": (count) =>
    `El método se probó solo en ${count} estaciones, así que su error, su lugar y sus límites también son inciertos.`,
  "no-estimate": (method, gauges) =>
    `${method} no da una avenida aquí con las ${gauges} estaciones de su grupo: son muy pocas o la relación ajustada ` +
    "falla en esta cuenca. Pruebe otra agrupación u otro método.",
  "target-skipped": (reason) => `Este sitio queda sin estimación. ${reason}`,
  "no-usable-target": (first) =>
    ["No se puede estimar ningún sitio.", ...first.map(({ site, reason }) => `${site}: ${reason}`)].join("\n"),
  "target-outside-range": (name, value, low, high) =>
    `Su ${name}, ${figure(value)}, queda fuera del intervalo de las estaciones (${figure(low)} a ${figure(high)}). ` +
    "La estimación es una extrapolación y puede errar más de lo que indican sus límites.",
  "target-far": (km) =>
    `La estación más cercana está a ${figure(km, 3)} km. Revise la ubicación y que aquí rija el clima de la región.`,
  "target-is-gauge": () =>
    "Una estación del modelo tiene este nombre. Un modelo guardado trata el sitio como no aforado; repita el análisis regional para combinarlo con su registro.",
  "own-record-combined": (n, weight) =>
    `Su propio registro de ${n} años se deja fuera del ajuste regional y luego se combina con él, con ` +
    `${percent(weight, 2)} del peso en la avenida media.`,
  "own-record-disagrees": (distance) =>
    `Su propio registro queda a ${figure(distance, 2)} errores estándar de la estimación regional. ` +
    "Uno de los dos no describe este sitio: averigüe cuál antes de usar la combinación.",
  "own-record-unused": () =>
    "Su propio registro no se combina con la estimación regional: no tiene escurrimiento o se desconoce el error del método.",
  "group-widened": (count) => `Hay muy pocas estaciones al alcance, así que se usan las ${count} más cercanas.`,
  "group-heterogeneous": (h1) =>
    `Su grupo es heterogéneo (H1 = ${h1.toFixed(1)}): las estaciones no comparten una curva regional. ` +
    "Los límites incluyen los errores que esto causó en las estaciones.",
  "group-few-station-years": (stationYears, period) =>
    `Su grupo tiene ${figure(stationYears)} estaciones-año, menos de cinco veces el periodo de retorno a partir de ` +
    `${figure(period)} años.`,
  "group-discordant": (sites) => `Su grupo tiene estaciones discordantes: ${someOf(sites)}.`,
  "group-has-flagged": (sites) =>
    `Se apoya en estaciones que parecen reguladas o alteradas: ${someOf(sites)}. ` +
    "Pueden mover la estimación varias veces su valor: compare con ungauged --exclude.",
  "dalrymple-test-fails": (sites) =>
    `Estas estaciones de su grupo no pasan la prueba de homogeneidad de Dalrymple y se conservan: ${someOf(sites)}.`,
  "gauges-too-dry": (sites) =>
    `Este método usa logaritmos, así que deja fuera estas estaciones con años secos: ${someOf(sites)}.`,
  "model-not-json": (file) =>
    `${file} no es JSON válido. ` +
    "Si es un modelo guardado, está dañado o incompleto: vuelva a guardarlo con ungauged --save-model.",
  "model-other-file": (file) => `${file} no es un modelo de Avenida. Cree uno con avenida ungauged --save-model.`,
  "model-newer": (file, version, known) =>
    `${file} es un modelo de versión ${version}, más nueva que la versión ${known} que lee este Avenida. ` +
    "Actualice Avenida.",
  "model-damaged": (file, part) =>
    `El modelo ${file} está dañado o fue editado (${part}). Vuelva a guardarlo con ungauged --save-model.`,
};
