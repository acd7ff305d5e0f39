/** The study's own tables and chart. */
import { figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { Layer } from "../../report/chart.ts";
import { type Figure, labelledTable, type Table } from "../../report/document.ts";
import { headline, QUANTILE_KEYS, quantileCells, tidyTable, withUnit } from "../shared/views/parts.ts";
import { descriptorName } from "../shared/names/names.ts";
import { periodOf } from "./answer.ts";
import { baseName } from "./inputs.ts";
import type { StudyResult } from "./result.ts";
import { wordsIn } from "./words.ts";

export function headlineTable(result: StudyResult, lang: Language): Table {
  const words = wordsIn(lang), { comparison, routes, confidence, unit, adopted } = result;
  const row = headline(comparison, periodOf(result));
  const rows = row.routes.map(({ route, value, lower, upper }) => {
    const { flow } = routes.find((own) => own.route === route)!;
    return [words.steps[route], value, lower ?? null, upper ?? null, words.choices.flow[flow]];
  });
  const title = words.headline(figure(row.returnPeriod), unit, percent(confidence));
  const labels = [words.route, words.flood, words.lowerLimit, words.upperLimit, words.measures];
  const stressed = row.routes.flatMap(({ route }, i) => route === adopted?.route ? i : []);
  return { ...labelledTable(title, labels, rows), stressed };
}

export function routesTable(result: StudyResult, lang: Language): Table {
  const words = wordsIn(lang), { comparison, routes, unit } = result;
  const rows = comparison.map((row) => [
    row.returnPeriod,
    ...routes.map(({ route }) => row.routes.find((own) => own.route === route)?.value ?? null),
    row.spread && Number(row.spread.toFixed(2)),
    row.limitsDisjoint === null ? null : row.limitsDisjoint ? words.no : words.yes,
  ]);
  const labels = [words.period, ...routes.map(({ route }) => words.steps[route]), words.spread, words.overlap];
  const stressed = [comparison.indexOf(headline(comparison, periodOf(result)))];
  return { ...labelledTable(withUnit(words.sideBySide, unit), labels, rows), stressed };
}

export function limitsTable(result: StudyResult, lang: Language): Table[] {
  const words = wordsIn(lang), { comparison, routes, confidence, unit } = result;
  const limited = routes.filter(({ quantiles }) => quantiles.some(({ lower }) => lower !== undefined));
  const rows = comparison.map((row) => [
    row.returnPeriod,
    ...limited.map(({ route }) => {
      const { lower, upper } = row.routes.find((own) => own.route === route) ?? {};
      return lower === undefined ? null : `${figure(lower, 3)} – ${figure(upper!, 3)}`;
    }),
  ]);
  const labels = [words.period, ...limited.map(({ route }) => words.steps[route])];
  const table = labelledTable(withUnit(words.limits(percent(confidence)), unit), labels, rows);
  return limited.length > 0
    ? [{ ...table, stressed: [comparison.indexOf(headline(comparison, periodOf(result)))] }]
    : [];
}

export function comparisonFigures(result: StudyResult, lang: Language): Figure[] {
  const words = wordsIn(lang), { comparison, routes, unit, confidence } = result;
  const row = headline(comparison, periodOf(result));
  const flood = { label: withUnit(words.flood, unit), scale: comparison[0].least > 0 ? "log" : "linear" } as const;
  const curves = routes.map(({ route, quantiles }): Layer => ({
    kind: quantiles.length > 1 ? "line" : "points",
    name: words.steps[route],
    points: quantiles.map(({ returnPeriod, value }) => ({ x: returnPeriod, y: value })),
  }));
  const ranges = row.routes.flatMap(({ lower, upper }, y): Layer[] =>
    lower === undefined ? [] : [{ kind: "line", role: "main", points: [{ x: lower, y }, { x: upper!, y }] }]
  );
  const values: Layer = { kind: "points", role: "data", points: row.routes.map(({ value }, y) => ({ x: value, y })) };
  const categories = row.routes.map(({ route }) => words.steps[route]);
  return [{
    kind: "figure",
    title: words.headline(figure(row.returnPeriod), unit, percent(confidence)),
    chart: { x: { label: flood.label }, y: { label: "", categories }, layers: [...ranges, values] },
  }, {
    kind: "figure",
    title: words.sideBySide,
    chart: { x: { label: words.returnPeriod, scale: "gumbel" }, y: flood, layers: curves },
  }];
}

export function dataTables({ data, edits }: StudyResult, lang: Language): Table[] {
  const words = wordsIn(lang);
  const files = data.map(({ file, steps, madeUp }) => [
    baseName(file),
    steps.map((step) => words.steps[step]).join("; "),
    madeUp ? words.madeUp : words.supplied,
  ]);
  const changes = edits.map(({ site, gauge, year, duration, was, value, reason }) => [
    site,
    year === undefined ? null : duration ? `${year}, ${figure(duration)} min` : String(year),
    year === undefined ? words.renamed(gauge) : words.changed(was, value),
    reason ?? null,
  ]);
  return [labelledTable(words.files, words.fileColumns, files), labelledTable(words.edits, words.editColumns, changes)]
    .filter(({ rows }) => rows.length > 0);
}

/** Those that the regional route could use. */
export function descriptorTables({ descriptors }: StudyResult, lang: Language): Table[] {
  const words = wordsIn(lang);
  const rows = descriptors.filter(({ offered, range }) => offered && range).map((
    { name, value, source, range },
  ) => [descriptorName(name, lang), value, words.choices.source[source], ...range!]);
  return rows.length > 0
    ? [{ ...labelledTable(words.descriptors, words.descriptorColumns, rows), note: words.centroid }]
    : [];
}

export function studyTables({ comparison, routes, omitted, descriptors, unit }: StudyResult): Record<string, Table> {
  return {
    comparison: tidyTable(
      ["route", ...QUANTILE_KEYS, "unit", "spread", "limits_disjoint"],
      comparison.flatMap(({ returnPeriod, routes, spread, limitsDisjoint }) => {
        const disjoint = limitsDisjoint === null ? null : String(limitsDisjoint);
        return routes.map((own) => [own.route, ...quantileCells({ returnPeriod, ...own }), unit, spread, disjoint]);
      }),
    ),
    routes: tidyTable(["step", "status", "flow", "area_factor", "reason"], [
      ...routes.map(({ route, flow, areaFactor }) => [route, "compared", flow, areaFactor, null]),
      ...omitted.map(({ step, status, reason }) => [step, status, null, null, reason]),
    ]),
    descriptors: tidyTable(
      ["name", "value", "source", "offered", "region_min", "region_max"],
      descriptors.map((own) => [own.name, own.value, own.source, String(own.offered), ...own.range ?? [null, null]]),
    ),
  };
}
