import { parameterText } from "../shared/views/equations.ts";
import { figure, percent, someOf } from "../../core/figures.ts";
import { groupBy } from "../../core/group.ts";
import type { Language } from "../../core/notice.ts";
import { ascending } from "../../core/numbers.ts";
import { DAY_MINUTES } from "../../core/time-record.ts";
import type { CurvePoint, DesignStorm, Equation, IdfSite } from "../../hydrology/rain/idf/result.ts";
import type { Cell, Column, Table } from "../../report/document.ts";
import { durationText, gaugeName } from "../shared/views/names.ts";
import { headline, memberList, periodColumn } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

const OVERVIEW_MINUTES = [10, 60, 360, DAY_MINUTES];
const MOST_IN_OVERVIEW = 6;

/** A day is `24 h` here, since `1 d` would suggest the reading at a fixed hour. */
export function durationLabel(minutes: number): string {
  return minutes === DAY_MINUTES ? "24 h" : durationText(minutes);
}

function columnsOf(labels: Record<string, string>): Column[] {
  return Object.entries(labels).map(([key, label]) => ({ key, label }));
}

/** A row a duration and a column a return period. */
function gridTable({ curves }: IdfSite, title: string, cell: (point: CurvePoint) => Cell, lang: Language): Table {
  const words = wordsIn(lang);
  const periods = ascending([...new Set(curves.map(({ returnPeriod }) => returnPeriod))]);
  const rows = [...groupBy(curves, ({ durationMin }) => durationMin)].map(([minutes, own]) => [
    durationLabel(minutes) + (own.some((p) => p.derived) ? " *" : "") + (own.some((p) => p.adjusted) ? " †" : ""),
    ...periods.map((period) => own.find((p) => p.returnPeriod === period)).map((point) => point ? cell(point) : null),
  ]);
  const adjusted = curves.filter((p) => p.adjusted).map((p) =>
    `${durationLabel(p.durationMin)} (${words.headings.period(figure(p.returnPeriod))})`
  );
  const notes = [
    ...(curves.some((p) => p.derived) ? [words.derivedNote] : []),
    ...(adjusted.length > 0 ? [words.adjustedNote(someOf(adjusted))] : []),
  ];
  const columns = [
    { key: "duration", label: words.columns.duration },
    ...periods.map((period) => ({ ...periodColumn(period, lang), decimals: 1 })),
  ];
  return { kind: "table", title, columns, rows, note: notes.join(" ") || undefined };
}

export function intensityTable(site: IdfSite, lang: Language): Table {
  return gridTable(site, wordsIn(lang).intensityTitle, (point) => point.intensityMmH, lang);
}

export function depthTable(site: IdfSite, lang: Language): Table {
  return gridTable(site, wordsIn(lang).depthTitle, (point) => point.depthMm, lang);
}

export function limitsTables(site: IdfSite, confidence: number, lang: Language): Table[] {
  const words = wordsIn(lang);
  const limited = site.curves.filter(({ lowerMm }) => lowerMm !== undefined);
  if (limited.length === 0) return [];
  const range = (point: CurvePoint): string => `${figure(point.lowerMm!, 3)}–${figure(point.upperMm!, 3)}`;
  const table = gridTable({ ...site, curves: limited }, words.limitsTitle(percent(confidence)), range, lang);
  return [limited.some((p) => p.derived) ? { ...table, note: `${table.note} ${words.limitsDerived}` } : table];
}

export function fitsTable({ fits }: IdfSite, lang: Language): Table {
  const words = wordsIn(lang);
  const { duration, years, distribution, parameters, fitError, factor, blend } = words.columns;
  const blended = fits.some(({ members }) => members);
  return {
    kind: "table",
    title: words.fitsTitle,
    columns: columnsOf({
      duration,
      years,
      distribution,
      parameters,
      standard_error: fitError,
      factor,
      ...blended && { blend },
    }),
    rows: fits.map((fit) => [
      durationLabel(fit.durationMin),
      fit.n,
      `${words.distributionNames[fit.distribution]}, ${words.methodNames[fit.method]}`,
      parameterText(fit, lang),
      fit.standardError,
      fit.factor,
      ...blended ? [memberList(fit.members ?? [], lang)] : [],
    ]),
    note: fits.some((fit) => fit.factor !== 1) ? words.fitsNote : undefined,
  };
}

export function testsTable({ terms, r2, f, fPValue, fittedTo }: Equation, lang: Language): Table {
  const words = wordsIn(lang);
  const { term, coefficient, standardError, intercept } = words.columns;
  const chance = (p: number): string => p < 0.001 ? "< 0.001" : p.toFixed(3);
  const overall = [
    ...(r2 === null ? [] : [`R² = ${figure(r2)}.`]),
    ...(f === null || fPValue === null ? [] : [`F = ${figure(f)} (p ${chance(fPValue).replace(/^\d/, "= $&")}).`]),
  ];
  return {
    kind: "table",
    title: words.testsTitle,
    columns: columnsOf({ term, coefficient, standard_error: standardError, t: "t", p_value: "p" }),
    rows: terms.map(({ name, coefficient, standardError, t, pValue: p }) => {
      return [name === "intercept" ? intercept : name, coefficient, standardError, t, p === null ? null : chance(p)];
    }),
    note: [...overall, fittedTo === "curves" ? words.toCurves : words.toObservations].join(" "),
  };
}

export function stormTable({ blocks }: DesignStorm, most: number, lang: Language): Table {
  const words = wordsIn(lang);
  const { start, end, depth, intensity, cumulative } = words.columns;
  const amounts = columnsOf({ depth, intensity, cumulative }).map((column) => ({ ...column, decimals: 2 }));
  return {
    kind: "table",
    title: words.blocksTitle,
    columns: [...columnsOf({ start, end }), ...amounts],
    rows: blocks.slice(0, most).map((b) => [b.startMin, b.endMin, b.depthMm, b.intensityMmH, b.cumulativeMm]),
    note: blocks.length > most ? words.moreRows(blocks.length - most) : undefined,
  };
}

/** A row a gauge, at one return period and a few durations. */
export function overviewTable(all: IdfSite[], most: number, lang: Language): Table {
  const words = wordsIn(lang);
  const sites = all.slice(0, most);
  const points = sites.flatMap(({ curves }) => curves);
  const { returnPeriod } = headline(points);
  const present = ascending([...new Set(points.map(({ durationMin }) => durationMin))]);
  const usual = OVERVIEW_MINUTES.filter((minutes) => present.includes(minutes));
  const durations = present.length <= MOST_IN_OVERVIEW || usual.length < 2 ? present.slice(0, MOST_IN_OVERVIEW) : usual;
  const shown = sites.map(({ curves }) =>
    durations.map((minutes) => curves.find((p) => p.durationMin === minutes && p.returnPeriod === returnPeriod))
  );
  const derived = durations.map((_, j) => shown.some((row) => row[j]?.derived));
  const notes = [
    ...(derived.includes(true) ? [words.derivedNote] : []),
    ...(all.length > most ? [words.moreRows(all.length - most)] : []),
  ];
  const { site, years, factor, ratio } = words.columns;
  return {
    kind: "table",
    title: words.overviewTitle(figure(returnPeriod)),
    columns: [
      ...columnsOf({ site, years }),
      ...durations.map((minutes, j) => (
        { key: `d_${minutes}`, label: durationLabel(minutes) + (derived[j] ? " *" : ""), decimals: 1 }
      )),
      ...columnsOf({ factor, ratio }),
    ],
    rows: sites.map((one, i) => [
      gaugeName(one),
      Math.max(0, ...one.fits.map(({ n }) => n)) || null,
      ...shown[i].map((point) => point?.depthMm ?? null),
      one.derivation?.intervalFactor ?? Math.max(1, ...one.fits.map((fit) => fit.factor)),
      one.derivation?.ratio ?? null,
    ]),
    note: notes.join(" ") || undefined,
  };
}
