import { figure, percent, someOf } from "../../../core/figures.ts";
import { concerns } from "../../frequency/es.ts";
import { text as screening } from "../../frequency/screening/es.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "rain-or-depths": () => "Indique archivos de lluvia o bien --hour-depths, como 2=26.6,5=39.4.",
  "depth-unreadable": (given) => `"${given}" no es un periodo de retorno con su lámina en mm. Escríbalo como 100=74.6.`,
  "depths-not-rising": (period) =>
    `La lámina de ${figure(period)} años aparece dos veces o es menor que la de un periodo más corto.`,
  "depth-needed": (period) => `--hour-depths debe incluir ${figure(period)} años para esta fórmula o tormenta.`,
  "ratio-needed": (name) =>
    `${name}: las duraciones menores de un día requieren --ratio, la lámina de 1 hora entre la de 24 horas. Tómela de un pluviógrafo cercano o de un mapa regional; las intensidades cortas son proporcionales a ella, así que no se supone ninguna.`,
  "chen-ratio": (ratio) => `La fórmula de Chen vale para cocientes de 0.1 a 0.6, no ${figure(ratio)}.`,
  "storm-step": (step, duration, most) =>
    `Una tormenta de ${figure(duration)} minutos no es un número entero de bloques de ${figure(step)} minutos, ` +
    `${most} como máximo. Cambie --storm-step.`,
  "ratio-assumed": (ratio) =>
    `Las duraciones menores de un día dependen del cociente ${figure(ratio)} entre las láminas de 1 y 24 horas. Los ` +
    "límites no incluyen su error.",
  "ratio-unused": () => "Esta estación registra duraciones cortas, así que no se usa --ratio.",
  "formula-beyond-range": (formula) =>
    `La fórmula de ${formula === "bell" ? "Bell" : "Chen"} se dedujo para 2 a 100 años, y fuera de ellos se extrapola.`,
  "interval-factor-applied": (factor) =>
    `Las láminas se multiplican por ${figure(factor)} por el intervalo fijo de observación. Si los datos ya incluyen ` +
    "ese factor, indique --interval-factor 1.",
  "interval-factor-not-applied": (step) =>
    `El registro se lee cada ${figure(step)} minutos, así que sus máximos en uno o dos intervalos quedan hasta 13% ` +
    "por debajo de los reales. --interval-factor 1.13 lo corrige.",
  "maxima-from-storms": (count, dated) =>
    `Los máximos provienen de ${count} tormentas, ` +
    (dated
      ? "que se supone incluyen la más intensa de cada año en toda duración."
      : "y la que no tiene año se toma como un año aparte."),
  "duration-without-fit": (minutes, reason) => `Los máximos de ${figure(minutes)} minutos no tienen ajuste. ${reason}`,
  "duration-fit-doubtful": (minutes, found) =>
    `El ajuste de ${figure(minutes)} minutos es dudoso: ${found.map((name) => concerns[name]).join("; ")}.`,
  "rain-record-fails": (minutes, tests) =>
    `Los máximos de ${figure(minutes)} minutos no pasan estas pruebas: ` +
    `${tests.map((test) => screening.testNames[test]).join(", ")}. Investigue un cambio de aparato o de ubicación; ` +
    "el análisis de frecuencias de la estación muestra el detalle.",
  "rain-outlier": (depthMm, minutes, year, period) =>
    `El ajuste da a los ${figure(depthMm)} mm en ${figure(minutes)} minutos${year ? ` de ${year}` : ""} un periodo ` +
    `de retorno de ${figure(period, 2)} años. Verifique la lectura; si es correcta, esta distribución puede ` +
    "subestimar las lluvias raras. Si es errónea, --exclude-years excluye su año.",
  "short-rain-record": (n) =>
    `Algunas duraciones solo tienen ${n} años. Compare con estaciones vecinas antes de usarlas.`,
  "heavier-tail": (minutes, excess) =>
    `Una GVE da una lámina de 100 años en ${figure(minutes)} minutos ${percent(excess, 2)} mayor que este ajuste. ` +
    "Compare con --distribution gev.",
  "durations-unsupported": (minutes) =>
    `Los datos no sustentan una lámina para estas duraciones, en minutos: ${someOf(minutes)}.`,
  "durations-derived": (minutes) => `Estas duraciones, en minutos, son deducidas y no medidas: ${someOf(minutes)}.`,
  "curves-adjusted": (minutes) =>
    `Se elevaron algunas láminas para que las curvas no se crucen, en estas duraciones en minutos: ${someOf(minutes)}.`,
  "equation-poor": (error) => `La ecuación se aparta de las curvas hasta ${percent(error, 2)}. Diseñe con la tabla.`,
  "no-design-storm": (step, duration) =>
    `No hay tormenta de diseño: las curvas no abarcan de ${figure(step)} a ${figure(duration)} minutos.`,
};

export const text: typeof en.text = {
  givenDepths: "Láminas dadas",
};
