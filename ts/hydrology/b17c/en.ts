import { figure, someOf } from "../../core/figures.ts";

export const notices = {
  "regional-skew-needs-mse": (): string =>
    "--regional-skew and --skew-mse go together: the mean square error sets the weight of the regional skew. " +
    "Take both from the regional study.",
  "expected-moments-no-convergence": (): string =>
    "The expected moments do not settle on a fit. Check the intervals and thresholds, or try another " +
    "--low-outlier-threshold.",
  "expected-moments-too-few-peaks": (exact: number, threshold: number | null): string =>
    `Too few different measured peaks are left to fit (${exact} in all)` +
    (threshold === null ? "." : `, once values below ${figure(threshold)} are censored. See --low-outlier-threshold.`),
  "flood-not-computable": (period: number): string =>
    `The fitted curve gives no usable ${figure(period)}-year value. Check the record for values in another unit.`,
  "expected-moments-no-limits": (periods: number[]): string =>
    `This record supports no confidence limits at these return periods: ${someOf(periods)}. ` +
    "Take those values as very uncertain.",
  "peaks-at-gauge-base": (years: number[]): string =>
    `The peak equals the gauge's threshold in ${someOf(years)}, and is taken as "less than" that value. ` +
    "If it was measured, set the threshold a little below it.",
  "few-gauged-years": (years: number): string =>
    `Only ${years} years are gauged; Bulletin 17C asks for at least 10, and the skew needs many more. ` +
    "Compare these values with a regional estimate before using them.",
  "low-outliers-untested": (fewest: number, flowing: number): string =>
    `Low outliers were not sought: the test needs ${fewest} gauged peaks, ${flowing} of them above zero. ` +
    "See --low-outlier-threshold.",
  "zeros-censored": (zeros: number, threshold: number): string =>
    `${zeros === 1 ? "1 year is zero, and counts" : `${zeros} years are zero, and count`} only as less than ` +
    `${figure(threshold)}. Check that zeros are dry years and not gaps.`,
  "many-low-outliers": (count: number, threshold: number): string =>
    `${count} values, over a quarter of the gauged years, are censored as less than ${figure(threshold)}. ` +
    "Check on the frequency curve that they stand apart, and see how the answer moves with --low-outlier-threshold.",
  "floods-below-low-threshold": (period: number, threshold: number): string =>
    `Values of ${figure(period)} years and less fall below the low-outlier threshold, ${figure(threshold)}. ` +
    "The curve is not fitted to that range: read them from the record instead.",
  "skews-disagree": (station: number, regional: number): string =>
    `The station skew, ${station.toFixed(2)}, and the regional skew, ${regional.toFixed(2)}, differ by more than ` +
    "0.5. Check that the regional value applies to this basin, and compare the values by station skew.",
  "skew-extreme": (skew: number): string =>
    `The skew of the logarithms, ${skew.toFixed(2)}, is extreme, so rare values may be far too ` +
    `${skew < 0 ? "low" : "high"}. Look for regulation or mixed populations, and weight it with a regional skew.`,
  "curve-bound-below-flood": (bound: number, largest: number, year: number): string =>
    `The curve never exceeds ${figure(bound)}, yet the value of ${year} reached ${figure(largest)}. ` +
    "Do not design with it: use a regional skew, another --low-outlier-threshold or another distribution.",
};
