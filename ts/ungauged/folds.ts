/** The region with every gauge, and without each in turn. */
import { fitKriging, krige, type Kriging, leaveOneOut, type Observed } from "../kernel/kriging.ts";
import type { Gauge } from "./basin.ts";
import type { Settings } from "./options.ts";
import { Regionalisation } from "./regionalisation.ts";
import type { Context, LogEstimate } from "./transfer/transfer.ts";

/** Past this many gauges, the hyperparameters are fitted without a fifth of them at a time. */
const MOST_SINGLE_FOLDS = 60;
const FOLDS = 5;

function observed({ features, position, mean, sd, n }: Gauge): Observed {
  return { features, position, value: Math.log(mean), noise: (sd / mean) ** 2 / n };
}

/** Factorises when it is first asked. */
export function krigedIndexOf(gauges: Gauge[], process: () => Kriging): Context["krigedIndex"] {
  let predict: Context["krigedIndex"] | undefined;
  return (basin) => (predict ??= krige(process(), gauges.map(observed)))(basin);
}

export class Folds {
  readonly whole: Regionalisation;
  private readonly count: number;
  private readonly processes = new Map<number, Kriging>();
  private readonly blind = new Map<number, LogEstimate[]>();

  constructor(readonly gauges: Gauge[], readonly settings: Settings) {
    this.count = gauges.length <= MOST_SINGLE_FOLDS ? gauges.length : FOLDS;
    this.whole = new Regionalisation(gauges, settings, krigedIndexOf(gauges, () => this.process()));
  }

  /** The Gaussian process fitted without one fold, or with all the gauges. */
  process(fold = -1): Kriging {
    if (!this.processes.has(fold)) {
      this.processes.set(fold, fitKriging(this.gauges.filter((_, i) => i % this.count !== fold).map(observed)));
    }
    return this.processes.get(fold)!;
  }

  /** Nothing in it has seen this gauge's floods. */
  without(index: number): Regionalisation {
    const fold = index % this.count;
    const others = this.gauges.toSpliced(index, 1);
    const elsewhere = krigedIndexOf(others, () => this.process(fold));
    const { features, position } = this.gauges[index];
    return new Regionalisation(others, this.settings, (basin) => {
      if (`${basin.features} ${basin.position}` !== `${features} ${position}`) return elsewhere(basin);
      if (!this.blind.has(fold)) this.blind.set(fold, leaveOneOut(this.process(fold), this.gauges.map(observed)));
      return this.blind.get(fold)![index];
    });
  }
}
