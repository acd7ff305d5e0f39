// For callers of the library. The front ends check their options more closely, and earlier.
import { refuse } from "./notice.ts";
import type { CommonOptions } from "./quantile.ts";

/** An option set to `undefined` takes its default too. */
export function withDefaults<Options extends object>(defaults: Options, given: Partial<Options>): Options {
  return { ...defaults, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

export function checkCommonOptions({ periods, confidence, resamples, seed }: CommonOptions): void {
  const check = (name: string, value: unknown, good: boolean, range: string): void => {
    if (!good) refuse("option-outside-range", name, String(value), range);
  };
  check("periods", periods, periods.length > 0 && periods.every((years) => years > 1 && years <= 1e6), "(1, 1000000]");
  check("confidence", confidence, confidence >= 0.5 && confidence <= 0.999, "[0.5, 0.999]");
  check("resamples", resamples, Number.isInteger(resamples) && resamples >= 0 && resamples <= 1e6, "0, 1, … 1000000");
  check("seed", seed, seed === seed >>> 0, "0, 1, … 4294967295");
}
