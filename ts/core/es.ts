import type * as en from "./en.ts";
import { figure } from "./figures.ts";

export const notices: typeof en.notices = {
  "input-changed": (path) => `${path} cambió mientras se leía. Inténtelo de nuevo.`,
  "option-outside-range": (name, value, range) => `La opción ${name} no puede ser ${value}. Admite: ${range}.`,
  "no-such-site": (site, known) =>
    `No existe la estación "${site}". Los datos tienen: ` +
    `${known.slice(0, 60).join(", ")}${known.length > 60 ? ", …" : "."}`,
  "no-usable-gauge": (first, count) =>
    `No se puede analizar ningún registro. ${first.map(({ site, reason }) => `${site}: ${reason}`).join(" ")}` +
    (count > first.length ? ` Y ${count - first.length} más.` : ""),
  "too-many-gauges": (count, most) =>
    `Los datos tienen ${figure(count)} estaciones y el límite es ${figure(most)}. Divídalos en varias corridas.`,
};
