/** Empirical envelopes of floods against area (Campos-Aranda 2022, eq. 18 and 30-33). Flows are in m³/s. */
import type { Notice } from "../../core/notice.ts";
import { finiteOrNull } from "../../core/numbers.ts";
import type { EnvelopeGauge } from "../../core/series.ts";
import { crossProducts } from "../../kernel/products.ts";
import { regress, residualVariance } from "../../stats/regression.ts";
import type { BoundedOptions } from "./options.ts";
import type { Envelope } from "./result.ts";
import { notice, refuse } from "./words.ts";

const FEWEST_GAUGES = 3;
const FEW_GAUGES = 10;
/** A steeper line comes only from areas that hardly differ. */
const STEEPEST = 3;
const LITRES = 1000;

/**
 * Lowry's envelope is eq. 32. Creager's is Q = 46 C A^(0.894 A^-0.048), in ft³/s and square miles, made metric.
 * It was checked against the program HydroExplorer, which takes it from Creager, Justin and Hinds (1945).
 */
export function referenceFloods(
  { lowry, creager }: Pick<Envelope, "lowry" | "creager">,
  areaKm2: number,
): { lowry: number; creager: number } {
  return {
    lowry: lowry * areaKm2 / (areaKm2 + 259) ** 0.85,
    creager: 1.303 * creager * (0.386 * areaKm2) ** (0.936 / areaKm2 ** 0.048),
  };
}

export function floodOnLine(intercept: number, slope: number, areaKm2: number): number {
  return 10 ** intercept * areaKm2 ** (1 + slope) / LITRES;
}

function logSpecific(flood: number, areaKm2: number): number {
  return Math.log10(LITRES * flood / areaKm2);
}

export function fitEnvelope(gauges: EnvelopeGauge[], options: BoundedOptions, notices: Notice[]): Envelope {
  const { lift, lowry, creager } = options;
  const odd = gauges.find(({ areaKm2, meanPeak, maxPeak }) =>
    !(areaKm2 > 0 && meanPeak > 0 && maxPeak >= meanPeak && Number.isFinite(areaKm2 + maxPeak))
  );
  if (odd) refuse("envelope-gauge-invalid", odd.site);
  if (gauges.length < FEWEST_GAUGES) refuse("envelope-too-few", gauges.length, FEWEST_GAUGES);
  const sums = crossProducts([
    gauges.map(({ areaKm2 }) => Math.log10(areaKm2)),
    gauges.map(({ meanPeak, areaKm2 }) => logSpecific(meanPeak, areaKm2)),
  ]);
  const fit = regress(sums, [0], 1) ?? refuse("envelope-one-area");
  const [slope] = fit.coefficients;
  if (Math.abs(slope) > STEEPEST) refuse("envelope-one-area");
  const through = (flood: number, areaKm2: number): number => logSpecific(flood, areaKm2) - slope * Math.log10(areaKm2);
  const height = ({ maxPeak, areaKm2 }: EnvelopeGauge): number => through(maxPeak, areaKm2);
  const anchor = gauges.reduce((highest, gauge) => height(gauge) > height(highest) ? gauge : highest);
  const reference = referenceFloods(options, anchor.areaKm2)[lift];

  if (reference <= anchor.maxPeak) notices.push(notice("envelope-not-lifted", lift, anchor.site, reference));
  if (gauges.length < FEW_GAUGES) notices.push(notice("envelope-few-gauges", gauges.length));
  if (slope > 0 || slope <= -1) notices.push(notice("envelope-odd-slope", slope));
  return {
    slope,
    meanIntercept: fit.intercept!,
    regionalIntercept: height(anchor),
    extremeIntercept: through(Math.max(reference, anchor.maxPeak), anchor.areaKm2),
    correlation: finiteOrNull(sums.products[0][1] / Math.sqrt(sums.spreads[0] * sums.spreads[1])),
    standardError: Math.sqrt(Math.max(0, residualVariance(fit))),
    anchor: anchor.site,
    lift,
    lowry,
    creager,
    gauges,
  };
}
