/** Joins the records, the sites table and the targets by name. */
import { foldName } from "../../core/names.ts";
import { type Notice, say } from "../../core/notice.ts";
import { ascending } from "../../core/numbers.ts";
import type { Series, SiteDescription } from "../../core/series.ts";
import { parseUnit } from "../../core/units.ts";
import { sampleMoments } from "../../kernel/sample.ts";
import { excludeGauges, measureGauges, MOST_REASONS_LISTED } from "../region/gauges.ts";
import { AREA, basinOf, chooseLayout, findColumn, type Layout, whyUndescribed, whyUngrouped } from "./descriptors.ts";
import type { UngaugedOptions } from "./options.ts";
import type { GaugedBasin } from "./pooling/basin.ts";
import { POOLINGS } from "./pooling/mod.ts";
import { type Settings, settingsOf } from "./transfer/settings.ts";
import { notice, refuse } from "./words.ts";

const FEWEST_GAUGES = 5;
export const MOST_GAUGES = 20_000;
/** A target's own record gives only its mean, so it may be short or even. These faults spoil the mean too. */
const SPOILING = ["record-bad-value", "record-years-mismatch", "record-too-long"];

export interface Inputs {
  gauges: GaugedBasin[];
  /** Each gauge's series and row, in the same order. */
  series: Series[];
  rows: SiteDescription[];
  /** The targets' own records, by folded name. */
  records: Map<string, number[]>;
  layout: Layout;
  settings: Settings;
  /** The pooling asked for, as the table spells it. */
  pooling?: string;
  excluded: string[];
  skipped: Notice[];
  notices: Notice[];
}

/** Floods are compared between gauges. The readers bring files to one unit, but a program gives its own series. */
function checkOneUnit(series: readonly Series[]): void {
  const stated = series.flatMap(({ site, unit }) => unit ? [{ site, unit: parseUnit(unit) ?? unit }] : []);
  const other = stated.find(({ unit }) => unit !== stated[0].unit);
  if (other) refuse("gauge-units-differ", stated[0].site, stated[0].unit, other.site, other.unit);
}

/** `unread` are the gauges that the reader had to skip. */
export function joinInputs(
  all: readonly Series[],
  sites: readonly SiteDescription[],
  options: UngaugedOptions,
  unread: Notice[],
): Inputs {
  const { kept, excluded } = excludeGauges(all, options.exclude, [...unread, ...sites].map(({ site }) => site!));
  const left = new Set(excluded.map(foldName));
  const table = new Map(sites.map((row) => [foldName(row.site), row]));
  const targets = new Set(options.targets.map(({ site }) => foldName(site)));
  const asked = options.pooling;
  const builtIn = POOLINGS.find((name) => name === foldName(asked ?? ""));
  const groupColumn = builtIn || asked === undefined ? undefined : findColumn(asked, sites, POOLINGS);
  const pooling = builtIn ?? groupColumn;
  const measured = measureGauges(kept);
  const faulty = measured.skipped.filter(({ site, code }) => !targets.has(foldName(site!)) || SPOILING.includes(code));
  const ownRecords = kept.filter(({ site }) =>
    targets.has(foldName(site)) && !faulty.some((fault) => fault.site === site)
  );
  const skipped = [...unread, ...faulty].filter(({ site }) => !left.has(foldName(site!)));
  const usable = measured.gauges.filter(({ site }) => {
    const row = table.get(foldName(site));
    // A target's own record needs no row in the sites table.
    if (!row && targets.has(foldName(site))) return false;
    const reason = row
      ? whyUndescribed(row, AREA, true) ?? whyUngrouped(row, groupColumn)
      : notice("gauge-not-in-sites");
    if (reason) skipped.push({ ...reason, site });
    return !reason;
  });
  if (usable.length < FEWEST_GAUGES) {
    const reasons = skipped.slice(0, MOST_REASONS_LISTED).map((item) => `${item.site}: ${say(item, options.lang)}`);
    refuse("too-few-gauges", usable.length, FEWEST_GAUGES, reasons);
  }
  if (usable.length > MOST_GAUGES) refuse("too-many-gauges", usable.length, MOST_GAUGES);
  checkOneUnit([...usable, ...ownRecords]);

  const notices: Notice[] = [];
  const recorded = new Set([...all, ...unread].map(({ site }) => foldName(site!)));
  const recordless = sites.map(({ site }) => site).filter((site) =>
    ![recorded, targets, left].some((names) => names.has(foldName(site)))
  );
  if (recordless.length > 0) notices.push(notice("sites-without-record", recordless));

  const rows = usable.map(({ site }) => table.get(foldName(site))!);
  const ofIndex = options.indexDescriptors.map((name) => findColumn(name, rows));
  const named = [...ofIndex, ...(options.descriptors ?? []).map((name) => findColumn(name, rows))];
  const sized = options.targets.filter((row) => !whyUndescribed(row, AREA, true));
  const layout = chooseLayout(rows, sized, { named, only: options.descriptors !== undefined, groupColumn }, notices);
  if (pooling === "radius" && !layout.coordinates) refuse("radius-needs-positions");
  const indexFeatures = layout.descriptors.flatMap(({ name }, j) => j === 0 || ofIndex.includes(name) ? [j] : []);

  return {
    gauges: usable.map(({ site, n, mean, lcv, t3, t4, t5, values }, i) => {
      const moments = { n, mean, lcv, t3, t4, t5, sd: sampleMoments(values).sd };
      return { ...basinOf(rows[i], layout), site, ...moments, values: ascending(values) };
    }),
    series: usable,
    rows,
    records: new Map(ownRecords.map(({ site, values }) => [foldName(site), values])),
    layout,
    settings: settingsOf(options, indexFeatures),
    pooling,
    // A gauge may be named by both tables; the records' spelling comes first, and is kept.
    excluded: [...new Map(excluded.toReversed().map((site) => [foldName(site), site])).values()].reverse(),
    skipped,
    notices,
  };
}
