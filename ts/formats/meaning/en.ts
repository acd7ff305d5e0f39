import { amount, figure, someOf } from "../../core/figures.ts";
import { listed } from "./listed.ts";

function notMaxima(step: "year" | "month", statistic: "mean" | "total", isGuess: boolean): string {
  return `The values ${isGuess ? "look like" : "are"} ${step === "year" ? "annual" : "monthly"} ${statistic}s. The ` +
    "largest of those is not a flood peak or a day's rain: use the daily values, or a table of maxima. If each is " +
    `the largest value of its ${step}, give --statistic peak.`;
}

export const notices = {
  "undated-not-annual": (count: number): string =>
    `These ${figure(count)} values have no dates, and do not look like one maximum a year. If they are monthly or ` +
    "daily, every return period is wrong: add a column of dates. If they are annual maxima, add their years, or give " +
    "--statistic peak.",
  "years-not-maxima": (statistic: "mean" | "total", isGuess: boolean): string => notMaxima("year", statistic, isGuess),
  "months-not-maxima": (statistic: "mean" | "total", isGuess: boolean): string =>
    notMaxima("month", statistic, isGuess),
  "months-as-maxima": (): string =>
    "The record has one value a month, and each was taken as the largest of its month. Monthly means or totals " +
    "would give a wrong design value. If they are maxima, give --statistic peak.",
  "daily-means-understate": (isGuess: boolean): string =>
    `The flows ${isGuess ? "were taken as" : "are"} daily means, which understate the peaks: slightly on large ` +
    "rivers, and by half or more on small, flashy ones. Design with instantaneous peaks where there are any." +
    (isGuess ? " If they are each day's peak, give --statistic peak." : ""),
  "stage-not-flow": (): string =>
    "The values are water levels, so the result is a level and not a flow. It holds only while the channel and the datum stay the same. If they are something else, give --quantity.",
  "stage-beside-flow": (): string =>
    "It holds water levels, and the other gauges do not. To analyse it alone, name it with --column.",
  "value-beyond-world-record": (values: Parameters<typeof listed>[0], most: number, unit: string): string =>
    `These values pass the most ever measured anywhere, about ${amount(most, unit, 2)}: ${listed(values)}. They were ` +
    "used, so the result is wrong. Look for a lost decimal point, a code for a gap or a wrong unit.",
  "value-beyond-the-rest": (values: Parameters<typeof listed>[0], next: number): string =>
    `These values are far beyond the rest of the record, whose next is ${figure(next)}: ${listed(values)}. They were ` +
    "used, and govern the result. Look for a lost decimal point, a code for a gap or a change of unit.",
  "flood-beyond-world-envelope": (flood: number, areaKm2: number, most: number): string =>
    `A flood of ${figure(flood)} m³/s on ${figure(areaKm2)} km² passes the envelope of the world's floods, about ` +
    `${figure(most, 2)} m³/s. Check the flows, the area and their units.`,
  "reaches-too-long": (source: string, lengthKm: number, areaKm2: number): string =>
    `${source}: a reach of ${figure(lengthKm)} km does not fit in a basin of ${figure(areaKm2)} km², and the floods ` +
    'come out far too low. If the lengths are in metres, head their column "length (m)".',
  "reaches-too-short": (source: string, lengthKm: number, areaKm2: number): string =>
    `${source}: ${figure(lengthKm)} km of channels are too few for a basin of ${figure(areaKm2)} km². If the areas ` +
    'are in hectares or m², head their column "area (ha)" or "area (m2)".',
  "rain-not-flow": (): string =>
    "The values are depths, and this analysis transfers flows between basins. For rain, use avenida region or avenida idf. If they are flows, give --quantity flow.",
  "descriptor-out-of-scale": (
    source: string,
    column: string,
    kind: "length" | "slope" | "height",
    sites: string[],
  ): string =>
    `${source}: ${column} is not possible at ${someOf(sites)}. ` + {
      length: "It is out of all proportion to the area: lengths must be in km, and areas in km².",
      slope: "The channel would fall more than any mountain is high: slopes must be in m/m, and lengths in km.",
      height: "It is higher than any mountain: heights must be in metres.",
    }[kind] + " Correct it, or state its unit in the header.",
};
