import { amount, figure, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";
import { listed } from "./listed.ts";

function notMaxima(step: "year" | "month", statistic: "mean" | "total", isGuess: boolean): string {
  return `Los valores ${isGuess ? "parecen" : "son"} ${statistic === "mean" ? "promedios" : "totales"} ` +
    `${step === "year" ? "anuales" : "mensuales"}. El mayor de ellos no es un gasto pico ni la lluvia de un día: ` +
    "use los valores diarios o una tabla de máximos. Si cada uno es el mayor valor de su " +
    `${step === "year" ? "año" : "mes"}, indique --statistic peak.`;
}

export const notices: typeof en.notices = {
  "undated-not-annual": (count) =>
    `Estos ${figure(count)} valores no tienen fecha y no parecen un máximo por año. Si son mensuales o diarios, ` +
    "todos los periodos de retorno están mal: agregue una columna de fechas. Si son máximos anuales, agregue sus " +
    "años o indique --statistic peak.",
  "years-not-maxima": (statistic, isGuess) => notMaxima("year", statistic, isGuess),
  "months-not-maxima": (statistic, isGuess) => notMaxima("month", statistic, isGuess),
  "months-as-maxima": () =>
    "El registro tiene un valor por mes, y cada uno se tomó como el mayor de su mes. Con promedios o totales " +
    "mensuales el valor de diseño sería erróneo. Si son máximos, indique --statistic peak.",
  "daily-means-understate": (isGuess) =>
    `Los gastos ${isGuess ? "se tomaron como" : "son"} medios diarios, que subestiman los picos: poco en ríos ` +
    "grandes, y a la mitad o menos en ríos pequeños y torrenciales. Diseñe con picos instantáneos si los hay." +
    (isGuess ? " Si son el pico de cada día, indique --statistic peak." : ""),
  "stage-not-flow": () =>
    "Los valores son niveles del agua, así que el resultado es un nivel y no un gasto. Solo vale mientras no cambien el cauce ni el cero de la escala. Si son otra cosa, indique --quantity.",
  "stage-beside-flow": () =>
    "Contiene niveles del agua, y las demás estaciones no. Para analizarla sola, nómbrela con --column.",
  "value-beyond-world-record": (values, most, unit) =>
    `Estos valores pasan del máximo medido en el mundo, unos ${amount(most, unit, 2)}: ${listed(values)}. Se ` +
    "usaron, así que el resultado es erróneo. Busque un punto decimal perdido, una clave de dato faltante o una " +
    "unidad equivocada.",
  "value-beyond-the-rest": (values, next) =>
    `Estos valores rebasan por mucho el resto del registro, cuyo siguiente es ${figure(next)}: ${listed(values)}. ` +
    "Se usaron, y dominan el resultado. Busque un punto decimal perdido, una clave de dato faltante o un cambio de " +
    "unidad.",
  "flood-beyond-world-envelope": (flood, areaKm2, most) =>
    `Una avenida de ${figure(flood)} m³/s en ${figure(areaKm2)} km² rebasa la envolvente mundial, de unos ` +
    `${figure(most, 2)} m³/s. Revise los gastos, el área y sus unidades.`,
  "reaches-too-long": (source, lengthKm, areaKm2) =>
    `${source}: un tramo de ${figure(lengthKm)} km no cabe en una cuenca de ${figure(areaKm2)} km², y las avenidas ` +
    'salen muy bajas. Si las longitudes están en metros, titule su columna "longitud (m)".',
  "reaches-too-short": (source, lengthKm, areaKm2) =>
    `${source}: ${figure(lengthKm)} km de cauces son muy pocos para una cuenca de ${figure(areaKm2)} km². Si las ` +
    'áreas están en hectáreas o m², titule su columna "área (ha)" o "área (m2)".',
  "rain-not-flow": () =>
    "Los valores son láminas, y este análisis transfiere gastos entre cuencas. Para lluvias, use avenida region o avenida idf. Si son gastos, indique --quantity flow.",
  "descriptor-out-of-scale": (source, column, kind, sites) =>
    `${source}: ${column} no es posible en ${someOf(sites)}. ` + {
      length: "No guarda proporción con el área: las longitudes van en km, y las áreas en km².",
      slope:
        "El cauce bajaría más de lo que mide cualquier montaña: las pendientes van en m/m, y las longitudes en km.",
      height: "Es más alto que cualquier montaña: las elevaciones van en metros.",
    }[kind] + " Corríjalo, o escriba su unidad en el encabezado.",
};
