/** The steps of a study in order, and what each takes from those before it. */
import { foldName } from "../../core/names.ts";
import { InputError, type Notice } from "../../core/notice.ts";
import type { InputFile, Series, SiteDescription } from "../../core/series.ts";
import { factorBetween } from "../../core/units.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import type { Delineated } from "../../hydrology/terrain/result.ts";
import { coversOf, reachRow, tableOfRows } from "../shared/basin-rows.ts";
import { readingOptions } from "../shared/options.ts";
import { rainOptions } from "../shared/rain-options.ts";
import { type ReadOptions, readSeries } from "../shared/read-series.ts";
import { tidyTable } from "../shared/views/parts.ts";
import { compareDescriptors, descriptorsOf } from "./descriptors.ts";
import { handedOver } from "./inputs.ts";
import type { Descriptor } from "./result.ts";
import type { Areas } from "./routes.ts";
import type { Runner } from "./runner.ts";
import { outletReaches } from "./steps.ts";
import { notice } from "./words.ts";

const READING = Object.keys(readingOptions);
/** The keys of [site] and of [region] that later steps inherit. */
const RECORD = ["files", "site", "thresholds", "edit", ...READING];
const GAUGES = ["files", "sites", ...READING];
/** Two records are one if this share of at least so many common years agree this closely. */
const SAME = { share: 0.8, years: 5, tolerance: 0.005 };
/** Above this, rain at a point overstates the rain on the basin. */
const POINT_RAIN_KM2 = 25;

interface Region {
  series: Series[];
  rows: SiteDescription[];
  /** The names under which the local gauge is among the region's. */
  local: string[];
}

type LocalGauge = Pick<Series, "site" | "unit"> & { observations: { year?: number; value: number }[] };

export async function runSteps(runner: Runner, outlet: string): Promise<{ areas: Areas; descriptors: Descriptor[] }> {
  await runBasin(runner);
  await runRain(runner);
  const descriptors = describe(runner);
  const outletKm2 = descriptors.find(({ name }) => name === "area_km2")?.value;
  await runRecord(runner);
  const region = await readRegion(runner);
  const gaugeKm2 = gaugeArea(runner, region);
  await runBounded(runner, gaugeKm2 ?? outletKm2);
  await runRegion(runner, region, descriptors, outlet);
  const regional = runner.steps.ungauged?.areaLaw.exponent ?? 0;
  const exponent = runner.section("site").areaExponent as number | undefined ?? (regional > 0 ? regional : undefined);
  return { areas: { outletKm2, gaugeKm2, exponent }, descriptors };
}

/** From whichever fit read it. */
function localGauge({ steps: { site, b17c } }: Runner): LocalGauge | undefined {
  if (site || !b17c) return site?.sites[0];
  return { ...b17c, observations: b17c.floods.map(({ year, low }) => ({ year, value: low })) };
}

export async function runBasin(runner: Runner): Promise<void> {
  const { name, lat, lon, x, y } = runner.study.outlet;
  const place = { name, lat, lon, outlet: x === undefined ? undefined : [x, y] };
  const { files } = runner.section("basin");
  if (!files && (lat ?? lon ?? x ?? y) !== undefined) runner.notices.push(notice("study-outlet-unused"));
  await runner.run("basin", place, !files && notice("study-needs", "[basin] files"));
}

function reachesFile(basin: Delineated): InputFile {
  const covers = coversOf([basin]);
  return handedOver("reaches.csv", tableOfRows(basin.reaches.map((reach) => reachRow(reach, covers))));
}

/** With no DEM, a basin whose area, length and slope are given is one reach. */
function describedReach(
  { area_km2, length_km, channel_slope, lat, lon }: Record<string, number>,
): InputFile[] | undefined {
  if (!(area_km2 && length_km && channel_slope)) return undefined;
  const row = {
    id: "1",
    downstream: null,
    length_km,
    slope: channel_slope,
    area_km2,
    ...lat && lon ? { lat, lon } : {},
  };
  return [handedOver("reaches.csv", tableOfRows([row]))];
}

async function runRain(runner: Runner): Promise<void> {
  const { steps } = runner;
  const { files: rain, ...shared } = runner.section("idf", ["files", "edit", ...Object.keys(rainOptions), ...READING]);
  const noRain = !(rain ?? shared.hourDepths) && notice("study-needs", "[idf] files | [idf] hour-depths");
  await runner.run("idf", {}, noRain);

  const areal = runner.section("arf");
  const outline = areal.files && !areal.areal && !areal.basin && await runner.layers.get("basin.geojson")?.();
  const basin = outline ? [handedOver("basin.geojson", outline)] : undefined;
  const own = runner.section("runoff");
  const reduced = (own.arf ?? own.arfResult) !== undefined;
  const noGauges = !areal.files && (reduced ? notice("study-arf-given") : notice("study-needs", "[arf] files"));
  await runner.run("arf", { basin }, noGauges);

  const files = steps.basin ? [reachesFile(steps.basin)] : describedReach(runner.study.descriptors);
  const arfResult = steps.arf && !reduced ? handedOver("arf.json", JSON.stringify(steps.arf)) : undefined;
  const lacking = !(own.rain ?? own.hourDepths) && noRain || !(own.files ?? files) && notice("study-needs-reaches");
  // The DEM knows the longest path up to the divide, where the reaches end at the heads of the channels.
  const isOwnPath = !own.files && own.travelTime !== "reaches";
  const longestPath = isOwnPath ? steps.basin?.basin.concentrationMin.kirpich ?? undefined : undefined;
  await runner.run(
    "runoff",
    { ...shared, ...own.rain ? { edit: undefined } : {}, files, rain, arfResult, longestPath },
    lacking,
  );
  if (!steps.runoff) return;
  if (!reduced && !arfResult && !own.flows && steps.runoff.reaches.some(({ areaKm2 }) => areaKm2 > POINT_RAIN_KM2)) {
    runner.notices.push(notice("study-rain-not-reduced"));
  }
  if (steps.runoff.calibration) runner.notices.push(notice("study-runoff-calibrated", steps.runoff.calibration.site));
}

/** With no other area, that of a reaches table with one outlet stands. */
function describe({ study: { sections, descriptors: given }, steps }: Runner): Descriptor[] {
  const asked = [sections.ungauged?.descriptors ?? [], sections.ungauged?.indexDescriptors ?? []].flat() as string[];
  const descriptors = descriptorsOf(steps.basin, given, asked);
  const outlets = steps.runoff ? outletReaches(steps.runoff) : [];
  if (outlets.length !== 1 || descriptors.some(({ name }) => name === "area_km2")) return descriptors;
  return [{ name: "area_km2", value: outlets[0].areaKm2, source: "reaches", offered: true }, ...descriptors];
}

async function runRecord(runner: Runner): Promise<void> {
  await runner.run("site", {}, !runner.section("site").files && notice("study-needs", "[site] files"));
  const { site } = runner.steps;
  const names = [...site?.sites ?? [], ...site?.skipped ?? []].map((own) => own.site);
  if (names.length > 1) {
    delete runner.steps.site;
    runner.omit("site", "failed", notice("study-one-gauge", names));
  }
  await runner.run("b17c", runner.section("site", RECORD), whyNoMaxima(runner));
}

function whyNoMaxima(runner: Runner): Notice | false {
  const { files, exceedances } = runner.section("site");
  return files ? exceedances === true && notice("study-needs-maxima") : notice("study-needs", "[site] files");
}

/** The bound is that of the gauge's own area. */
async function runBounded(runner: Runner, gaugeKm2: number | undefined): Promise<void> {
  const { envelope, limit, sites } = runner.section("bounded");
  const site = localGauge(runner)?.site;
  const unbounded = !(envelope ?? limit ?? sites) && notice("study-needs", "[bounded] envelope | [bounded] limit");
  const lacking = whyNoMaxima(runner) || !site && notice("study-needs-step", "site") || unbounded;
  await runner.run("bounded", { ...runner.section("site", RECORD), site, area: gaugeKm2 }, lacking);
}

function sameRecord(gauge: LocalGauge, { site, years = [], values, unit }: Series): boolean {
  if (foldName(site) === foldName(gauge.site)) return true;
  const factor = factorBetween(unit ?? "", gauge.unit ?? "") ?? 1;
  // Of several exceedances in a year, the largest is set last.
  const rising = gauge.observations.toSorted((a, b) => a.value - b.value);
  const own = new Map(rising.map(({ year, value }) => [year, value]));
  const ratios = years.flatMap((year, i) => own.get(year) ? [factor * values[i] / own.get(year)!] : []);
  const equal = ratios.filter((ratio) => Math.abs(ratio - 1) <= SAME.tolerance);
  return equal.length >= Math.max(SAME.years, SAME.share * ratios.length);
}

/** A file that cannot be read gives nothing here: the steps read it again, and say why. */
async function readRegion(runner: Runner): Promise<Region> {
  // Every year helps to know the local gauge among the region's.
  const { files, sites, years: _only, excludeYears: _except, ...reading } = runner.section("region", GAUGES);
  const table = (runner.section("ungauged").sites ?? sites) as InputFile | undefined;
  const { decimal, encoding } = reading as ReadOptions;
  const region: Region = { series: [], rows: [], local: [] };
  try {
    if (files) region.series = (await readSeries(files, reading)).series;
    if (table) region.rows = (await readSites(table, { decimal, encoding })).sites;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const gauge = localGauge(runner);
  region.local = region.series.filter((series) => gauge && sameRecord(gauge, series)).map(({ site }) => site);
  return region;
}

function gaugeArea(runner: Runner, { rows, local }: Region): number | undefined {
  const names = [...local, localGauge(runner)?.site ?? ""].map(foldName);
  return runner.section("site").gaugeArea as number | undefined ??
    rows.find(({ site }) => names.includes(foldName(site)))?.numbers.area_km2;
}

/** A target named like a gauge would be given that gauge's record. */
function targetName(runner: Runner, { series, rows, local }: Region, outlet: string): string {
  const namesake = [...series, ...rows].find(({ site }) => foldName(site) === foldName(outlet));
  if (namesake && !local.includes(namesake.site)) runner.notices.push(notice("study-outlet-is-gauge", namesake.site));
  return namesake ? `${outlet} *` : outlet;
}

async function runRegion(runner: Runner, region: Region, descriptors: Descriptor[], outlet: string): Promise<void> {
  // The local gauge is left out, so that the regional route is a second opinion and not an echo.
  const listed = (["region", "ungauged"] as const).map((step) => runner.section(step).exclude as string[] ?? []);
  const without = (...names: string[]): { exclude?: string[] } =>
    names.length > 0 ? { exclude: [...new Set(names)] } : {};
  const shared = runner.section("region", GAUGES);
  const noGauges = !shared.files && notice("study-needs", "[region] files");
  await runner.run("region", {}, noGauges, without(...listed[0], ...region.local));

  const offered = descriptors.filter(({ offered }) => offered);
  const row = [targetName(runner, region, outlet), ...offered.map(({ value }) => value)];
  const targets = handedOver("outlet.csv", tidyTable(["site", ...offered.map(({ name }) => name)], [row]));
  const noTable = !(shared.sites ?? runner.section("ungauged").sites) && notice("study-needs", "[region] sites");
  const noArea = !offered.some(({ name }) => name === "area_km2") && notice("study-needs-area");
  const excluded = without(...listed.flat(), ...region.local);
  await runner.run("ungauged", { ...shared, targets }, noGauges || noTable || noArea, excluded);
  const { ungauged } = runner.steps;
  if (!ungauged) return;
  const used = new Set(ungauged.gauges.map(({ site }) => foldName(site)));
  runner.notices.push(...compareDescriptors(descriptors, region.rows.filter(({ site }) => used.has(foldName(site)))));
  if (region.local.length > 0) runner.notices.push(notice("study-gauge-in-region", region.local));
}
