/** The methods at the outlet, side by side: their floods, their working, and how they move with their inputs. */
import { figure } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { Method, MethodName, ReachFlood, RunoffResult, StormEvent } from "../../hydrology/runoff/result.ts";
import type { Layer } from "../../report/chart.ts";
import { type Cell, type Equation, type Figure, labelledTable, type Table } from "../../report/document.ts";
import { headline } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

/** A storm's long, low tails are cut from the chart where they fall under this share of its peak. */
const DRAWN_SHARE = 0.02;

function headlineEvent({ quantiles, events }: Method, period?: number): StormEvent {
  return events[quantiles.indexOf(headline(quantiles, period))];
}

function namesOf(methods: Method[], lang: Language): string[] {
  return methods.map(({ method }) => wordsIn(lang).methodNames[method]);
}

export function methodsTable({ methods }: RunoffResult, lang: Language): Table {
  const words = wordsIn(lang);
  const [{ quantiles }] = methods;
  const rows = quantiles.map(({ returnPeriod }, t) => [returnPeriod, ...methods.map((own) => own.quantiles[t].value)]);
  return {
    ...labelledTable(words.methodsTable, [words.returnPeriod, ...namesOf(methods, lang)], rows),
    stressed: [quantiles.indexOf(headline(quantiles))],
    note: methods.some(({ curveNumber }) => curveNumber) ? undefined : words.withoutCurveNumber,
  };
}

export function figuresTable({ methods }: RunoffResult, outlet: ReachFlood, lang: Language, period?: number): Table {
  const words = wordsIn(lang), { returnPeriod } = headline(outlet.quantiles, period);
  const columns = methods.map((method): Record<string, unknown> => {
    const event = headlineEvent(method, period);
    return {
      ...outlet,
      ...method,
      ...event,
      peak: headline(method.quantiles, period).value,
      volumeHm3: event.volumeM3 / 1e6,
    };
  });
  const rows = Object.entries(words.figures).filter(([key]) => columns.some((column) => key in column))
    .map(([key, label]): Cell[] => [label, ...columns.map((column) => column[key] as number ?? null)]);
  return labelledTable(words.figuresOf(figure(returnPeriod)), ["", ...namesOf(methods, lang)], rows);
}

const EQUATIONS = {
  rational: String.raw`Q=0.278\,C\,i\,A`,
  excess: String.raw`P_e=\frac{{(P-0.2\,S)}^2}{P+0.8\,S},\qquad S=\frac{25400}{N}-254`,
  unit: String.raw`t_p=\frac{D}{2}+0.6\,t_c,\qquad q_p=\frac{0.208\,A}{t_p}`,
};

/** In the symbols of `figuresTable`. */
export function methodEquations({ methods }: RunoffResult, lang: Language): Equation[] {
  const names = methods.some(({ curveNumber }) => curveNumber)
    ? ["rational", "excess", "unit"] as const
    : ["rational"] as const;
  return names.map((name) => ({ kind: "equation", tex: EQUATIONS[name], ...wordsIn(lang).equations[name] }));
}

export function methodsFigure({ methods, sensitivity }: RunoffResult, lang: Language): Figure {
  const words = wordsIn(lang);
  const layers = methods.map((method, m): Layer => {
    const { minutes, flows } = headlineEvent(method), least = DRAWN_SHARE * headline(method.quantiles).value;
    const end = flows.findLastIndex((flow) => flow >= least) + 2;
    const points = minutes.slice(0, end).map((at, i) => ({ x: at / 60, y: flows[i] }));
    return { kind: "line", name: words.methodNames[method.method], role: m === 0 ? "main" : undefined, points };
  });
  const chart = { x: { label: `${words.time} (h)` }, y: { label: words.flow }, layers };
  return { kind: "figure", title: words.methodHydrographs(figure(sensitivity.returnPeriod)), chart };
}

export function sensitivityTable({ methods, sensitivity }: RunoffResult, lang: Language): Table {
  const words = wordsIn(lang);
  const range = (ends: (number | undefined)[]): Cell =>
    ends.includes(undefined) || ends[0] === ends[1] ? null : ends.map((end) => figure(end!, 3)).join(" → ");
  const row = (label: string, tried: Cell, endsOf: (method: Method) => (number | undefined)[]): Cell[] => [
    label,
    tried,
    ...methods.map((method) => range(endsOf(method))),
  ];
  const of = (...floods: Partial<Record<MethodName, number>>[]) => ({ method }: Method) =>
    floods.map((own) => own[method]);
  const limitsOf = ({ quantiles }: Method) => [headline(quantiles).lower, headline(quantiles).upper];
  const rows = [
    [words.asGiven, null, ...methods.map(({ quantiles }) => figure(headline(quantiles).value, 3))],
    ...limitsOf(methods[0])[0] === undefined ? [] : [row(words.samplingOfRain, null, limitsOf)],
    ...sensitivity.inputs.map(({ input, trials }) =>
      row(words.inputNames[input], range(trials.map(({ value }) => value)), of(...trials.map(({ floods }) => floods)))
    ),
    row(words.allAtOnce, null, of(sensitivity.least, sensitivity.most)),
  ];
  const labels = ["", words.tried, ...namesOf(methods, lang)];
  const title = words.sensitivity(figure(sensitivity.returnPeriod));
  return { ...labelledTable(title, labels, rows), note: words.sensitivityNote };
}
