import { figure, percent } from "../../core/figures.ts";
import { text as fit } from "../../kernel/en.ts";

export const family = (name: string): string =>
  fit.distributionNames[name as keyof typeof fit.distributionNames] ?? name;
const years = (periods: number[]): string => `${periods.map((period) => figure(period)).join(", ")} years`;

export const notices = {
  "region-unknown-gauge": (names: string[], known: string[], count: number): string =>
    `--exclude names what is not among the gauges: ${names.map((name) => `"${name}"`).join(", ")}. ` +
    `The gauges are: ${known.join(", ")}${count > known.length ? ` and ${count - known.length} more` : ""}.`,
  "region-too-few-gauges": (count: number, reasons: string[]): string =>
    [`A region needs at least two usable gauges; found ${count}. For one gauge, use avenida site.`, ...reasons].join(
      " ",
    ),
  "region-too-large": (gauges: number, stationYears: number, mostGauges: number, mostYears: number): string =>
    `The region has ${figure(gauges)} gauges and ${figure(stationYears)} station-years; the limits are ` +
    `${figure(mostGauges)} and ${figure(mostYears)}. Divide it into smaller regions.`,
  "region-too-much-work": (simulations: number, resamples: number, stationYears: number, times: number): string =>
    `${figure(simulations)} simulations and ${figure(resamples)} resamples of ${figure(stationYears)} station-years ` +
    `are ${figure(times, 3)} times the most work allowed. Lower --simulations or --resamples.`,
  "region-unsupported-curve": (name: string, known: string[]): string =>
    `A growth curve is fitted to the L-moments of the values, and "${name}" has no such fit. ` +
    `Choose from: ${known.join(", ")}.`,
  "region-requested-no-fit": (name: string, reason: string): string =>
    `There is no ${family(name)} growth curve for this region. ${reason} Choose another --distribution, or none.`,
  "region-no-fit": (lcv: number, t3: number, t4: number): string =>
    `No distribution fits the region's L-CV ${figure(lcv)}, L-skewness ${figure(t3)} and L-kurtosis ${figure(t4)}. ` +
    "Check the records for repeated values.",

  "region-skipped": (reason: string): string => `Left out of the region. ${reason}`,
  "region-undescribed": (): string => "The sites table has no row for this gauge. Its values are not affected.",

  "region-heterogeneous": (h1: number): string =>
    `The region is heterogeneous (H1 = ${h1.toFixed(2)}): one growth curve misstates the values of some gauges. ` +
    "Divide it by basin characteristics, or leave out with --exclude the gauges that have a physical reason to differ.",
  "region-possibly-heterogeneous": (h1: number): string =>
    `The region is possibly heterogeneous (H1 = ${h1.toFixed(2)}). See whether a small change of gauges mends it.`,
  "region-shapes-differ": (h2: number, h3: number): string =>
    `The gauges differ in skewness or kurtosis more than chance explains (H2 = ${h2.toFixed(2)}, ` +
    `H3 = ${h3.toFixed(2)}), which matters most at long return periods.`,
  "region-too-alike": (h1: number): string =>
    `The gauges are more alike than independent records would be (H1 = ${h1.toFixed(2)}). ` +
    "Look for repeated or filled-in records, and for gauges on the same river.",
  "region-few-gauges": (count: number, least: number): string =>
    `The region has only ${count} gauges. With fewer than ${least}, the tests can miss real differences.`,
  "region-few-simulations": (count: number, least: number): string =>
    `With ${count} simulations, H and Z change with the seed. Use at least ${least}.`,
  "region-few-resamples": (count: number, least: number): string =>
    `With ${figure(count)} resamples, the limits change with the seed. Use at least ${figure(least)}.`,
  "region-logistic-parent": (name: string): string =>
    `${family(name)} has no fit to the region's L-moments, so H and Z were simulated from the generalized logistic.`,
  "region-pareto-parent": (): string =>
    "Wakeby has no solution for the region's L-moments, so H and Z were simulated from the generalized Pareto.",
  "region-pareto-curve": (): string =>
    "Wakeby has no solution for the region's L-moments, so the growth curve is its special case, the generalized Pareto.",
  "region-no-distribution": (name: string): string =>
    "None of the five candidate distributions fits (all have |Z| above 1.64), so the growth curve is " +
    `${family(name)}, which has more parameters.`,
  "region-rejected-curve": (name: string, z: number): string =>
    `The distribution asked for, ${family(name)}, does not fit the region (Z = ${z.toFixed(2)}). ` +
    "The limits do not include that error.",
  "region-untested-curve": (name: string): string =>
    `Z does not test the distribution asked for, ${family(name)}, and the limits assume that it is right. ` +
    "Compare it with the pooled values in the report.",
  "region-beyond-record": (periods: number[], stationYears: number, reach: number): string =>
    `The region's ${figure(stationYears)} station-years support return periods up to about ${figure(reach)} years. ` +
    `Beyond that (${years(periods)}) the values rest mostly on the choice of distribution.`,
  "region-below-zero": (periods: number[]): string =>
    `The growth curve is not above zero at ${years(periods)}. Those values are given as 0, without limits.`,
  "region-discordant": (distance: number, critical: number): string =>
    `Discordant with the other gauges (D = ${distance.toFixed(2)}, above ${critical.toFixed(2)}). Check the record ` +
    "for errors or regulation; the regional values and their limits may not hold here.",
  "region-discordancy-few": (least: number): string => `Discordancy needs at least ${least} gauges.`,
  "region-discordancy-singular": (): string =>
    "Discordancy cannot be computed: the gauges' L-moment ratios are repeated or lie in one plane.",
  "region-zeros": (zeros: number, n: number): string =>
    `Zero in ${zeros} of its ${n} years. Zeros count in its mean and L-moments; if the other gauges seldom run dry, ` +
    "compare with avenida site, which adjusts for dry years.",
  "region-correlation-unknown": (): string =>
    "Some records have no years, or too few in common, to measure their correlation. The limits take them as " +
    "independent, and are too narrow if the same storms struck them.",
  "region-limits-unbounded": (periods: number[]): string =>
    `Some limits are left out at ${years(periods)}: the simulated estimates come too near zero to bound the value.`,
  "region-limits-failed": (failures: number, resamples: number): string =>
    `There are no limits: the distribution had no fit in ${figure(failures)} of ${figure(resamples)} simulated ` +
    "regions. Choose another --distribution.",
};

export const text = {
  verdicts: {
    "homogeneous": (gauges: number, h1: number): string =>
      `The region holds: its ${gauges} gauges are acceptably homogeneous (H1 = ${h1.toFixed(2)}, below 1).`,
    "possibly-heterogeneous": (gauges: number, h1: number): string =>
      `The region is in doubt: its ${gauges} gauges are possibly heterogeneous (H1 = ${h1.toFixed(2)}, from 1 to 2).`,
    "heterogeneous": (gauges: number, h1: number): string =>
      `The region does not hold: its ${gauges} gauges are heterogeneous (H1 = ${h1.toFixed(2)}, 2 or more).`,
  },
  outlying: (lcv: number, regional: number, share: number): string =>
    `L-CV ${lcv.toFixed(3)} against the region's ${regional.toFixed(3)}: ${percent(share, 2)} of the scatter.`,
  discordant: (distance: number, critical: number): string =>
    `Discordant: D = ${distance.toFixed(2)}, above ${critical.toFixed(2)}.`,
};
