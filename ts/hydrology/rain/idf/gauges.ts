/** Every kind of rain input as annual maxima by duration. */
import type { Notice } from "../../../core/notice.ts";
import { ascending } from "../../../core/numbers.ts";
import type { MassCurve, RainInputs } from "../../../core/rain.ts";
import type { Series, Station } from "../../../core/series.ts";
import { DAY_MINUTES, type TimeRecord } from "../../../core/time-record.ts";
import { annualMaxima, recordNotices, ruleOf, toAnnualSeries } from "../../maxima/annual.ts";
import { doubtFinder } from "../../maxima/neighbours.ts";
import type { Doubt } from "../../maxima/result.ts";
import { largestStorms, maximaOfStorms } from "./mass-curves.ts";
import type { IdfOptions } from "./options.ts";
import { notice } from "./words.ts";

export const USUAL_DURATIONS = [5, 10, 15, 30, 45, 60, 120, 180, 360, 720, 1440];
const STORMS_SHOWN = 3;

export interface RainGauge {
  site: string;
  station?: Station;
  /** Where the depths were read at fixed times. */
  stepMinutes?: number;
  /** By rising duration. */
  measured: { durationMin: number; years?: number[]; depthsMm: number[] }[];
  storms: MassCurve[];
  notices: Notice[];
}

function fromSeries({ site, station, years, values }: Series, notices: Notice[]): RainGauge {
  const measured = [{ durationMin: DAY_MINUTES, years, depthsMm: values }];
  return { site, station, stepMinutes: DAY_MINUTES, measured, storms: [], notices };
}

function fromRecord(record: TimeRecord, doubts: Doubt[], options: IdfOptions): RainGauge {
  const { site, station, stepMinutes } = record;
  const notices: Notice[] = [];
  const rule = ruleOf(options);
  if (stepMinutes === "month") return fromSeries(toAnnualSeries(record, rule, doubts, notices), notices);
  // A duration between two whole numbers of steps is interpolated between them.
  const asked = [...options.durations ?? [], options.stormDuration ?? 0].flatMap((minutes) =>
    [Math.floor, Math.ceil].map((round) => round(minutes / stepMinutes))
  );
  const usual = USUAL_DURATIONS.map((minutes) => minutes / stepMinutes).filter(Number.isInteger);
  const measured = ascending([...new Set([1, ...usual, ...asked])]).filter((steps) => steps > 0).map((steps) => {
    const annual = annualMaxima(record, steps, rule);
    if (steps === 1) notices.push(...recordNotices(record, annual, rule, doubts));
    return {
      durationMin: steps * stepMinutes,
      years: annual.peaks.map(({ year }) => year),
      depthsMm: annual.peaks.map(({ value }) => value),
    };
  });
  const storms = stepMinutes < DAY_MINUTES ? largestStorms(record, stepMinutes, rule, STORMS_SHOWN) : [];
  return { site, station, stepMinutes, measured, storms, notices };
}

export function usualDurationsOf(curves: MassCurve[]): number[] {
  const longest = Math.max(...curves.map(({ minutes }) => minutes.at(-1)! - minutes[0]));
  return USUAL_DURATIONS.filter((minutes, i) => i === 0 || minutes <= longest);
}

function fromStorms(site: string, curves: MassCurve[], { durations }: IdfOptions): RainGauge {
  const usual = usualDurationsOf(curves);
  const total = ({ cumulativeMm }: MassCurve): number => cumulativeMm.at(-1)! - cumulativeMm[0];
  const corrected = curves.flatMap(({ correctedMm = {} }) => Object.keys(correctedMm).map(Number));
  return {
    site,
    measured: maximaOfStorms(curves, ascending([...new Set([...usual, ...durations ?? [], ...corrected])])),
    storms: curves.toSorted((a, b) => total(b) - total(a)).slice(0, STORMS_SHOWN),
    notices: [notice("maxima-from-storms", curves.length, curves.every(({ year }) => year !== undefined))],
  };
}

export function gaugeCount({ records = [], series = [], tables = [], storms = [] }: Partial<RainInputs>): number {
  return records.length + series.length + tables.length + storms.length;
}

/** Made one at a time, since a record's windows are large. */
export function* rainGauges(
  { records = [], series = [], tables = [], storms = [] }: Partial<RainInputs>,
  options: IdfOptions,
): Generator<RainGauge> {
  const doubtsOf = doubtFinder(records);
  for (const record of records) yield fromRecord(record, doubtsOf(record), options);
  for (const maxima of series) yield fromSeries(maxima, []);
  for (const { site, station, durations } of tables) {
    // The CSV of `maxima` for a gauge read once a day has only whole days.
    const daily = durations.every(({ durationMin }) => durationMin % DAY_MINUTES === 0);
    yield { site, station, stepMinutes: daily ? DAY_MINUTES : undefined, measured: durations, storms: [], notices: [] };
  }
  for (const { site, curves } of storms) yield fromStorms(site, curves, options);
}
