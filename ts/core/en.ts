import { figure } from "./figures.ts";

export const notices = {
  "input-changed": (path: string): string => `${path} changed while it was being read. Try again.`,
  "option-outside-range": (name: string, value: string, range: string): string =>
    `The option ${name} cannot be ${value}. It takes: ${range}.`,
  "no-such-site": (site: string, known: string[]): string =>
    `There is no site "${site}". The input has: ${known.slice(0, 60).join(", ")}${known.length > 60 ? ", …" : "."}`,
  "no-usable-gauge": (first: { site: string; reason: string }[], count: number): string =>
    `No record can be analysed. ${first.map(({ site, reason }) => `${site}: ${reason}`).join(" ")}` +
    (count > first.length ? ` And ${count - first.length} more.` : ""),
  "too-many-gauges": (count: number, most: number): string =>
    `The input has ${figure(count)} gauges and the limit is ${figure(most)}. Split it into several runs.`,
};
