import { figure } from "../../core/figures.ts";
import { at } from "../table/es.ts";
import type * as en from "./en.ts";

function step(minutes: number | "month"): string {
  if (minutes === "month") return "un mes";
  if (minutes === 1440) return "un día";
  return minutes % 60 === 0 ? `${minutes / 60} h` : `${minutes} min`;
}

export const notices: typeof en.notices = {
  "date-far": (source, line, date, nearest) =>
    `${at(source, line)}: ${date} está demasiado lejos de la fecha más cercana del registro, ${nearest}. ` +
    `Corríjala o analice los dos periodos por separado.`,
  "date-far-off": (source, line, date) =>
    `${at(source, line)}: ${date} está en el futuro o muy lejos de las demás fechas. Corríjala o quite la línea.`,
  "records-too-long": (source, steps) =>
    `Los registros de ${source} rebasan en conjunto el límite de ${figure(steps)} días u horas. ` +
    `Revise sus fechas o divida el archivo.`,
  "date-isolated": (source, line, date, nearest) =>
    `${at(source, line)}: ${date} está aislada; la fecha más cercana es ${nearest}. ` +
    "Revise que no sea un error de captura.",
  "readings-uneven": (stepMinutes, shared, totals) =>
    `Las lecturas no están igualmente espaciadas, así que se agruparon en intervalos de ${step(stepMinutes)}.` +
    (shared > 0 ? ` Cada intervalo lleva ${totals ? "la suma" : "la mayor"} de sus lecturas` : "") +
    (shared > 0 ? ` (${figure(shared)} coincidieron con otra).` : ""),
  "steps-mixed": (site, a, b) =>
    `Los registros de ${site} no se pueden unir, pues sus intervalos no coinciden: ${step(a.stepMinutes)} en ` +
    `${a.source} y ${step(b.stepMinutes)} en ${b.source}. Analícelos por separado.`,
  "records-overlap": (site, date, first, second) =>
    `${first} y ${second} dan ambos un valor de ${site} para ${date}. Conserve un archivo o quite el periodo común.`,
  "step-changes": (short, long, since, taken) =>
    `El intervalo cambia: hay ${step(short)} entre lecturas, pero hasta ${step(long)} en un periodo desde ${since}. ` +
    {
      held: "Ahí cada lectura vale hasta la siguiente, y pudo perderse un pico entre dos de ellas.",
      joined:
        "Todo el registro se agrupó en el intervalo mayor. Para duraciones menores, use solo el periodo más fino.",
      gaps: "Los intervalos entre esas lecturas cuentan como faltantes.",
    }[taken],
  "absent-rows-dry": (count, stepMinutes) =>
    `${figure(count)} intervalos de ${
      step(stepMinutes)
    } no tienen fila y se tomaron como secos, según --absent-rows. ` +
    "Los periodos en que el aparato no funcionó también cuentan como secos, salvo que sus filas marquen un faltante.",
  "codes-applied": (source, count) =>
    `${source}: valores leídos como faltantes o inapreciables, según las claves indicadas: ${count}.`,
};
