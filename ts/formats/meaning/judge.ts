/** Whether what was read is the right thing for a frequency analysis, and whether it is possible. */
import type { Reading } from "../../core/meaning.ts";
import type { Notice } from "../../core/notice.ts";
import { mean, sum } from "../../core/numbers.ts";
import type { Series } from "../../core/series.ts";
import { dateOf, DAY_MINUTES, type TimeRecord } from "../../core/time-record.ts";
import { mostPossible } from "./possible.ts";
import { notice } from "./words.ts";

/** Few gauges anywhere have more years. */
const MOST_UNDATED = 150;
/** Months repeat after twelve values, and days follow the day before. Annual maxima do neither so closely. */
const RHYTHM = { lags: [1, 12], correlation: 0.6, fewest: 48 };
/** Among the largest few values, one this many times the next stands apart from any river's or storm's. */
const APART = { among: 6, factor: 50, fewest: 10 };

function looksUnlikeYears(values: number[]): boolean {
  if (values.length > MOST_UNDATED) return true;
  if (values.length < RHYTHM.fewest) return false;
  const centre = mean(values), from = values.map((value) => value - centre);
  const product = (lag: number): number => sum(from.slice(lag).map((value, i) => value * from[i]));
  return RHYTHM.lags.some((lag) => product(lag) > RHYTHM.correlation * product(0));
}

function ofKind({ quantity, statistic, step, guessed, years }: Reading, values: ArrayLike<number>): Notice | undefined {
  const isGuess = guessed.includes("statistic");
  if (step === "none") return undefined;
  if (!years && (step !== "year" || guessed.includes("step") && looksUnlikeYears(Array.from(values)))) {
    return notice("undated-not-annual", values.length);
  }
  if ((step === "year" || step === "month") && (statistic === "mean" || statistic === "total")) {
    return notice(`${step}s-not-maxima`, statistic, isGuess);
  }
  if (step === "month" && isGuess) return notice("months-as-maxima");
  if (quantity === "stage") return notice("stage-not-flow");
  const isDaily = statistic === "daily-maximum" || step === DAY_MINUTES && statistic === "mean";
  return quantity === "flow" && isDaily ? notice("daily-means-understate", isGuess) : undefined;
}

/** The indexes of the largest values, the largest first. */
function largest(values: ArrayLike<number>, count: number): number[] {
  const top: number[] = [];
  for (let i = 0, least = 0; i < values.length; i++) {
    if (!(values[i] > least)) continue;
    top.push(i);
    top.sort((a, b) => values[b] - values[a]).splice(count);
    if (top.length === count) least = values[top[count - 1]];
  }
  return top;
}

function ofSize(reading: Reading, data: Series | TimeRecord): Notice | undefined {
  const { values } = data;
  const top = largest(values, APART.fewest), most = mostPossible(reading);
  const named = (indexes: number[]): { value: number; when?: string }[] =>
    indexes.map((i) => ({ value: values[i], when: "start" in data ? dateOf(data, i) : data.years?.[i].toString() }));
  const impossible = top.filter((i) => values[i] > most);
  if (impossible.length > 0) return notice("value-beyond-world-record", named(impossible), most, reading.unit ?? "");
  if (top.length < APART.fewest) return undefined;
  const next = top.slice(0, APART.among).findIndex((i, rank) => values[top[rank - 1]] > APART.factor * values[i]);
  return next > 0 ? notice("value-beyond-the-rest", named(top.slice(0, next)), values[top[next]]) : undefined;
}

export function judge(reading: Reading, data: Series | TimeRecord): Notice[] {
  return [ofKind(reading, data.values), ofSize(reading, data)].filter((item) => item !== undefined);
}

/** For an analysis that has no meaning but for flows. */
export function notFlows(read: Reading[]): Notice[] {
  return read.some(({ quantity }) => quantity === "rain") ? [notice("rain-not-flow")] : [];
}

/** Why a gauge is of no use in its run, if so. `needsRain` is for design rain, which no warning would save. */
export function whyUnfit(reading: Reading, all: Set<Reading["quantity"]>, needsRain = false): Notice | undefined {
  const { quantity, step, statistic, guessed } = reading;
  if (quantity === "stage" && !guessed.includes("quantity") && all.size > 1) return notice("stage-beside-flow");
  if (!needsRain) return undefined;
  // A year's mean may be a storm's mean over a basin.
  const isSummed = (step === "year" || step === "month") &&
    (statistic === "total" || statistic === "mean" && step === "month");
  return isSummed ? notice(`${step}s-not-maxima`, statistic, guessed.includes("statistic")) : undefined;
}
