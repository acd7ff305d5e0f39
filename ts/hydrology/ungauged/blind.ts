/** Each gauge in turn is estimated as if it were ungauged. */
import { batch, type Batches, type Task } from "../../core/batch.ts";
import type { Kriging } from "../../kernel/kriging.ts";
import { Folds } from "./folds.ts";
import type { Pool } from "./pooling/basin.ts";
import type { Technique } from "./result.ts";
import type { LogEstimate, Prediction } from "./transfer/transfer.ts";

/** One gauge under each technique; `undefined` where it gave no estimate. */
export type BlindEstimates = (Pick<Prediction, "floods" | "variance" | "mayNarrow"> | undefined)[];

type Region = Pick<Folds, "gauges" | "settings">;

export const krigingTask: Task<Region & { fitted: number[] }, { process: Kriging; blind?: LogEstimate[] }> = {
  name: "ungauged-kriging",
  start({ gauges, settings, fitted }) {
    const folds = new Folds(gauges, settings);
    return {
      run(piece) {
        const fold = fitted[piece];
        return {
          process: folds.process(fold),
          blind: fold >= 0 && folds.singly ? folds.blindIndexes(fold) : undefined,
        };
      },
    };
  },
};

export const blindTask: Task<Region & Pick<Folds, "kriged"> & { techniques: Technique[] }, BlindEstimates> = {
  name: "ungauged-gauges",
  start({ gauges, settings, kriged, techniques }) {
    const folds = new Folds(gauges, settings, kriged);
    return { run: (index) => estimatesAt(folds, folds.scored[index], techniques) };
  },
};

function estimatesAt(folds: Folds, index: number, techniques: Technique[]): BlindEstimates {
  const [region, gauge] = [folds.without(index), folds.gauges[index]];
  const pools = new Map<string, Pool>();
  return techniques.map((technique) => {
    if (!pools.has(technique.pooling)) pools.set(technique.pooling, region.pool(technique.pooling, gauge));
    const estimate = region.estimate(technique, gauge, folds.settings.grid, pools.get(technique.pooling));
    return estimate && { floods: estimate.floods, variance: estimate.variance, mayNarrow: estimate.mayNarrow };
  });
}

/** A rough allowance for kriging's share of the time, in a small region and in a large one. */
const KRIGING_SHARE = { singly: 0.2, inSets: 0.3 };

/**
 * One entry for each of `folds.scored`. The kriging of the folds comes first, or every thread would repeat it; `folds`
 * keeps it, and that of all the gauges if `withWhole`. `progress` is told the share done.
 */
export function* blindEstimates(
  folds: Folds,
  techniques: Technique[],
  withWhole: boolean,
  progress: (share: number) => void,
): Batches<BlindEstimates[]> {
  const { gauges, settings, kriged } = folds;
  const fitted = [...withWhole ? [-1] : [], ...Array(folds.count).keys()];
  const krigings = techniques.some(({ method }) => method === "kriging") ? fitted.length : 0;
  const share = krigings > 0 ? KRIGING_SHARE[folds.singly ? "singly" : "inSets"] : 0;
  yield batch({
    task: krigingTask,
    input: { gauges, settings, fitted },
    count: krigings,
    work: krigings * gauges.length ** 3 / 20, // factorisations, in steps of 10 ns
    take({ process, blind }, piece): void {
      kriged.processes.set(fitted[piece], process);
      if (blind) kriged.blind.set(fitted[piece], blind);
      progress(share * (piece + 1) / krigings);
    },
  });
  const estimates: BlindEstimates[] = [];
  yield batch({
    task: blindTask,
    input: { gauges, settings, kriged, techniques },
    count: folds.scored.length,
    take(own, index): void {
      estimates.push(own);
      progress(share + (1 - share) * (index + 1) / folds.scored.length);
    },
  });
  return estimates;
}
