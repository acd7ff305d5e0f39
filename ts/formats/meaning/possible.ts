/** The most that has been measured anywhere. The figures are from memory. */
import type { Reading } from "../../core/meaning.ts";
import { foldName } from "../../core/names.ts";
import type { Notice } from "../../core/notice.ts";
import type { DurationTable } from "../../core/rain.ts";
import type { Reach } from "../../core/reach.ts";
import type { Series, SiteDescription } from "../../core/series.ts";
import { DAY_MINUTES } from "../../core/time-record.ts";
import { factorBetween } from "../../core/units.ts";
import { notice } from "./words.ts";

/** A little over the Amazon's at Óbidos. */
const LARGEST_FLOOD_M3S = 400_000;
/** Annual maxima of rain may be of several days. */
const LONGEST_STORM_MIN = 5 * DAY_MINUTES;
/** The envelope is not a bound: a flood must pass it by this factor. */
const BEYOND_ENVELOPE = 1.5;
/** A basin's main channel is about 1.4 A^0.6 km long (Hack 1957). Units that are wrong miss that by far more than this. */
const HACK = { factor: 1.4, exponent: 0.6, most: 20, least: 1 / 12 };

const HIGHEST_M = 8850;

/** Jennings's (1950) envelope of the world's point rain. */
function mostRainMm(minutes: number): number {
  return 422 * (minutes / 60) ** 0.475;
}

/** Herschy's (2002) envelope of the world's floods. */
function mostFloodM3s(areaKm2: number): number {
  return Math.min(100 * areaKm2 ** 0.8, 500 * areaKm2 ** 0.43);
}

/** In the reading's unit. A flow with no unit may be in any of the usual ones, so ft³/s gives the benefit of doubt. */
export function mostPossible({ quantity, unit, step, statistic }: Reading): number {
  if (quantity === "flow") return LARGEST_FLOOD_M3S * (factorBetween("m³/s", unit ?? "ft³/s") ?? Infinity);
  if (quantity !== "rain") return Infinity;
  const whole = step === "year" ? 365 * DAY_MINUTES : 31 * DAY_MINUTES;
  const minutes = typeof step === "number" ? step : statistic === "total" ? whole : LONGEST_STORM_MIN;
  return mostRainMm(minutes) * (factorBetween("mm", unit ?? "mm") ?? Infinity);
}

export function beyondWorldRain(tables: DurationTable[]): Notice[] {
  return tables.flatMap(({ site, durations }) =>
    durations.flatMap(({ durationMin, years, depthsMm }) => {
      const most = mostRainMm(durationMin);
      const beyond = depthsMm.map((value, i) => ({ value, when: `${years?.[i] ?? ""} ${durationMin} min`.trim() }))
        .filter(({ value }) => value > most);
      return beyond.length > 0 ? [{ ...notice("value-beyond-world-record", beyond, most, "mm"), site }] : [];
    })
  );
}

/** Holds each gauge's largest flood against its area. */
export function beyondWorldFloods(series: Series[], sites: Pick<SiteDescription, "site" | "numbers">[] = []): Notice[] {
  const areas = new Map(sites.map(({ site, numbers }) => [foldName(site), numbers.area_km2]));
  return series.flatMap(({ site, values, unit = "" }) => {
    const areaKm2 = areas.get(foldName(site)) ?? NaN;
    const flood = values.reduce((a, b) => Math.max(a, b), 0) * (factorBetween(unit, "m³/s") ?? NaN);
    const most = mostFloodM3s(areaKm2);
    return flood > BEYOND_ENVELOPE * most
      ? [{ ...notice("flood-beyond-world-envelope", flood, areaKm2, most), site }]
      : [];
  });
}

/** Descriptors by their headers. One that states another unit is no longer in doubt. */
const DESCRIPTORS = {
  length:
    /^(?:(?:main_)?(?:channel|stream|river)_)?(?:length|longitud(?=_[^oew]))(?:_(?:del?_)?(?:cauce|rio)(?:_principal)?)?(?:_km)?$/,
  slope: /^(?:(?:main_)?(?:channel|stream|river)_slope|pendiente_(?:del?_)?(?:cauce|rio)(?:_principal)?)(?:_m_m)?$/,
  height:
    /^(?:(?:mean|median|max|min)_)?(?:elevation|height|altitude|elevacion|altitud)(?:_(?:media|maxima|minima))?(?:_m|_msnm)?$/,
};

function usualLengthKm(areaKm2: number): number {
  return HACK.factor * areaKm2 ** HACK.exponent;
}

/** Holds the lengths, slopes and heights of a sites table against its areas and each other. */
export function descriptorsOutOfScale(source: string, columns: string[], sites: SiteDescription[]): Notice[] {
  const lengthColumn = columns.find((column) => DESCRIPTORS.length.test(column)) ?? "";
  const isOff = (lengthKm: number, areaKm2: number): boolean =>
    areaKm2 > 0 && lengthKm > 0 &&
    (lengthKm > HACK.most * usualLengthKm(areaKm2) || lengthKm < HACK.least * usualLengthKm(areaKm2));
  const tests: Record<keyof typeof DESCRIPTORS, (value: number, own: Record<string, number>) => boolean> = {
    length: (km, { area_km2 }) => isOff(km, area_km2),
    slope: (slope, own) =>
      !isOff(own[lengthColumn], own.area_km2) &&
      1000 * slope * (own[lengthColumn] ?? usualLengthKm(own.area_km2)) > HIGHEST_M,
    height: (metres) => metres > HIGHEST_M,
  };
  return (["length", "slope", "height"] as const).flatMap((kind) =>
    columns.filter((column) => DESCRIPTORS[kind].test(column)).flatMap((column) => {
      const odd = sites.filter(({ numbers }) => tests[kind](numbers[column], numbers)).map(({ site }) => site);
      return odd.length > 0 ? [notice("descriptor-out-of-scale", source, column, kind, odd)] : [];
    })
  );
}

/** Holds the lengths of some reaches against their area. */
export function reachesOutOfScale(source: string, reaches: Reach[]): Notice[] {
  const areaKm2 = reaches.reduce((total, reach) => total + reach.areaKm2, 0);
  const usualKm = usualLengthKm(areaKm2);
  const longestKm = reaches.reduce((most, { lengthKm }) => Math.max(most, lengthKm), 0);
  const totalKm = reaches.reduce((total, { lengthKm }) => total + lengthKm, 0);
  if (areaKm2 > 0 && longestKm > HACK.most * usualKm) return [notice("reaches-too-long", source, longestKm, areaKm2)];
  return totalKm < HACK.least * usualKm ? [notice("reaches-too-short", source, totalKm, areaKm2)] : [];
}
