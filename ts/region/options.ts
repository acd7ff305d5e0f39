import { refuse } from "../core/notice.ts";
import { COMMON_DEFAULTS, type CommonOptions } from "../core/quantile.ts";
import type { SiteDescription } from "../core/series.ts";
import type { DistributionName } from "../kernel/distributions.ts";
import { GROWTH_DISTRIBUTIONS } from "./growth-curve.ts";
import { PARENTS } from "./homogeneity.ts";

export interface RegionOptions extends CommonOptions {
  /** Simulated regions behind H and Z. */
  simulations: number;
  /** The family that they are drawn from. */
  parent: typeof PARENTS[number];
  /** Of the growth curve. Default: the accepted candidate with the least |Z|. */
  distribution?: DistributionName;
  /** Gauges to leave out, in any case and with or without accents. */
  exclude: string[];
  /** Descriptors to carry into the result. */
  sites?: SiteDescription[];
}

export const REGION_DEFAULTS: RegionOptions = { ...COMMON_DEFAULTS, simulations: 10_000, parent: "kappa", exclude: [] };
export const SIMULATIONS = { min: 10, max: 1e6 };

/** Fills in the defaults, and checks what a caller of the library may have got wrong. */
export function resolveOptions(given: Partial<RegionOptions>): RegionOptions {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: RegionOptions = { ...REGION_DEFAULTS, ...Object.fromEntries(set) };
  const { periods, confidence, resamples, seed, simulations, parent, distribution } = options;
  const whole = (value: number, min: number, max: number): boolean =>
    Number.isInteger(value) && value >= min && value <= max;
  const checks: [keyof RegionOptions, boolean, string][] = [
    ["periods", whole(periods.length, 1, 100) && periods.every((t) => t > 1 && t <= 1e6), "1–100 × (1, 1000000]"],
    ["confidence", confidence >= 0.5 && confidence <= 0.999, "0.5–0.999"],
    ["resamples", whole(resamples, 0, 1e6), "0–1000000"],
    ["seed", whole(seed, 0, 2 ** 32 - 1), "0–4294967295"],
    ["simulations", whole(simulations, SIMULATIONS.min, SIMULATIONS.max), `${SIMULATIONS.min}–${SIMULATIONS.max}`],
    ["parent", PARENTS.includes(parent), PARENTS.join(", ")],
  ];
  for (const [name, valid, allowed] of checks) {
    if (!valid) refuse("region-option", name, String(options[name]), allowed);
  }
  if (distribution !== undefined && !GROWTH_DISTRIBUTIONS.includes(distribution)) {
    refuse("region-unsupported-curve", distribution, GROWTH_DISTRIBUTIONS);
  }
  return options;
}
