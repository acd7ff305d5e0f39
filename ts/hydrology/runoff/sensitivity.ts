/** How the flood at the outlet moves with the inputs that are guesses. These are trials, not confidence limits. */
import { CURVE_NUMBER_BOUNDS } from "../../core/land-cover.ts";
import { InputError } from "../../core/notice.ts";
import { clamp, sum } from "../../core/numbers.ts";
import { nearestTo100 } from "../../core/quantile.ts";
import type { RainInputs } from "../../core/rain.ts";
import { rainModels } from "../rain/idf/analyse.ts";
import { CHEN_RATIOS, RATIO_BOUNDS } from "../rain/idf/options.ts";
import { type Catchment, floodsAt, meanByArea, withCoefficientsScaled } from "./catchment.ts";
import { tabulate } from "./depths.ts";
import { inRowOrder, type Link, mainOutletOf, networkOf, spanOf, upstreamFirst } from "./network.ts";
import type { RunoffOptions } from "./options.ts";
import type { Sensitivity, Trial } from "./result.ts";
import { stormMinutes } from "./lumped.ts";
import { lumpedAt } from "./methods.ts";

/** Each input is moved by this share either way, and the curve number by this many points. */
const MOVED = { share: 0.25, curveNumber: 10 };

/** Of one return period. */
interface Case {
  outlet: Link;
  catchment: Catchment;
}

interface Input {
  valueOf(own: Case): number | undefined;
  /** `towards` is -1 or 1. */
  moved(own: Case, towards: number): Case;
}

function inputsOf(links: Link[], rain: Partial<RainInputs>, options: RunoffOptions): Record<string, Input> {
  const reaches = inRowOrder(links).map(({ reach }) => reach);
  const factor = (towards: number): number => 1 + towards * MOVED.share;
  const meanOf = (outlet: Link, valueOf: (row: number) => number): number =>
    meanByArea(upstreamFirst([outlet]), valueOf);
  return {
    coefficient: {
      valueOf: ({ outlet, catchment }) => meanOf(outlet, (row) => catchment.coefficients[row][0]),
      moved: ({ outlet, catchment }, towards) => ({
        outlet,
        catchment: withCoefficientsScaled(catchment, [factor(towards)]),
      }),
    },
    curveNumber: {
      valueOf: ({ outlet, catchment: { curveNumbers } }) => curveNumbers && meanOf(outlet, (row) => curveNumbers[row]),
      moved({ outlet, catchment }, towards) {
        const { min, max } = CURVE_NUMBER_BOUNDS;
        const curveNumbers = catchment.curveNumbers!.map((own) => clamp(own + towards * MOVED.curveNumber, min, max));
        return { outlet, catchment: { ...catchment, curveNumbers } };
      },
    },
    ratio: {
      valueOf: ({ catchment }) => catchment.models.find(({ derivation }) => derivation)?.derivation?.ratio,
      moved({ outlet, catchment }, towards) {
        const { min, max } = options.formula === "chen" ? CHEN_RATIOS : RATIO_BOUNDS;
        const ratio = clamp(options.ratio! * factor(towards), min, max);
        const { models } = rainModels(rain, { ...options, ratio, resamples: 0 });
        return { outlet, catchment: { ...catchment, models } };
      },
    },
    concentration: {
      valueOf: ({ outlet }) => outlet.concentrationMin,
      moved({ outlet, catchment }, towards) {
        const concentration = outlet.concentrationMin * factor(towards);
        return { outlet: mainOutletOf(networkOf(reaches, { ...options, concentration })), catchment };
      },
    },
  };
}

/** By method. There are none where the rain is not known for the durations of the trial. */
function floodsOf({ outlet, catchment }: Case, options: RunoffOptions): Trial["floods"] {
  try {
    const depths = tabulate(catchment.models, options.periods, spanOf(upstreamFirst([outlet])), []);
    const lumped = lumpedAt(outlet, catchment, options, []).map((
      { method, quantiles },
    ) => [method, quantiles[0].value]);
    return { distributed: floodsAt(outlet, catchment, depths)[0], ...Object.fromEntries(lumped) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {};
  }
}

export function sensitivityOf(
  links: Link[],
  catchment: Catchment,
  rain: Partial<RainInputs>,
  given: RunoffOptions,
): Sensitivity {
  const returnPeriod = nearestTo100(given.periods), t = given.periods.indexOf(returnPeriod);
  const base = {
    outlet: mainOutletOf(links),
    catchment: {
      ...catchment,
      coefficients: catchment.coefficients.map((own) => [own[t]]),
      reduction: (areaKm2: number) => [catchment.reduction(areaKm2)[t]],
    },
  };
  // The storm stays as it is when the time of concentration moves.
  const options = {
    ...given,
    periods: [returnPeriod],
    stormDuration: stormMinutes(base.outlet.concentrationMin, given),
  };
  const inputs = Object.entries(inputsOf(links, rain, given)).filter(([, { valueOf }]) => valueOf(base));
  const tried = inputs.map(([input, { valueOf, moved }]) => ({
    input: input as Sensitivity["inputs"][number]["input"],
    value: valueOf(base)!,
    trials: [-1, 1].map((towards) => moved(base, towards))
      .map((own) => ({ value: valueOf(own)!, floods: floodsOf(own, options) })),
  }));
  const raises = tried.map(({ trials }) => trials.map(({ floods }) => sum(Object.values(floods))))
    .map(([less, more]) => more >= less ? 1 : -1);
  const [least, most] = [-1, 1].map((towards) =>
    floodsOf(inputs.reduce((own, [, { moved }], i) => moved(own, towards * raises[i]), base), options)
  );
  return { returnPeriod, inputs: tried, least, most };
}
