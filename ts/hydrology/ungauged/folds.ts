/** The region with every gauge, and without each in turn. */
import type { Kriging } from "../../kernel/kriging.ts";
import { blindIndexes, fitProcess, krigedIndexOf, MOST_EXACT } from "./kriged-index.ts";
import type { GaugedBasin } from "./pooling/basin.ts";
import { Regionalisation } from "./regionalisation.ts";
import type { Settings } from "./transfer/settings.ts";
import type { LogEstimate } from "./transfer/transfer.ts";

/** Past this many gauges, the hyperparameters are fitted without a fifth of them at a time. */
const MOST_SINGLE_FOLDS = 60;
const FOLDS = 5;
/** About this many gauges of a large region are scored, which gives a root mean square error within 2 or 3%. */
const SCORED = 1000;

/** The kriging that is dear to compute, as plain data. By fold; -1 stands for all the gauges. */
interface Kriged {
  processes: Map<number, Kriging>;
  blind: Map<number, LogEstimate[]>;
}

export class Folds {
  readonly whole: Regionalisation;
  readonly count: number;
  /** Whether gauges are left out one at a time. In a large region they go in sets, of which the first few are scored. */
  readonly singly: boolean;
  /** The indexes of the gauges that are estimated blind. */
  readonly scored: number[];
  private readonly sets: number;
  private readonly withoutSets: Regionalisation[] = [];

  constructor(
    readonly gauges: GaugedBasin[],
    readonly settings: Settings,
    readonly kriged: Kriged = { processes: new Map(), blind: new Map() },
  ) {
    this.count = gauges.length <= MOST_SINGLE_FOLDS ? gauges.length : FOLDS;
    this.singly = gauges.length <= MOST_EXACT;
    // A multiple of the folds, so that a set lies within one.
    this.sets = FOLDS * Math.round(gauges.length / SCORED);
    this.scored = [...gauges.keys()].filter((i) => this.singly || i % this.sets < FOLDS);
    this.whole = new Regionalisation(gauges, settings, krigedIndexOf(gauges, () => this.process()));
  }

  /** The Gaussian process fitted without one fold, or with all the gauges. */
  process(fold = -1): Kriging {
    const { processes } = this.kriged;
    if (!processes.has(fold)) {
      processes.set(fold, fitProcess(this.gauges.filter((_, i) => i % this.count !== fold), this.singly));
    }
    return processes.get(fold)!;
  }

  /** Each gauge's index flood from the others, by the process of one fold. */
  blindIndexes(fold: number): LogEstimate[] {
    const { blind } = this.kriged;
    if (!blind.has(fold)) blind.set(fold, blindIndexes(this.process(fold), this.gauges));
    return blind.get(fold)!;
  }

  /** Nothing in it has seen this gauge's floods. */
  without(index: number): Regionalisation {
    const fold = index % this.count;
    if (!this.singly) return this.withoutSets[index % this.sets] ??= this.withoutSet(index % this.sets, fold);
    const others = this.gauges.toSpliced(index, 1);
    const elsewhere = krigedIndexOf(others, () => this.process(fold));
    const { features, position } = this.gauges[index];
    return new Regionalisation(others, this.settings, (basin) => {
      const same = basin.features === features || `${basin.features} ${basin.position}` === `${features} ${position}`;
      return same ? this.blindIndexes(fold)[index] : elsewhere(basin);
    }, this.gauges);
  }

  private withoutSet(set: number, fold: number): Regionalisation {
    const others = this.gauges.filter((_, i) => i % this.sets !== set);
    return new Regionalisation(
      others,
      this.settings,
      krigedIndexOf(others, () => this.process(fold), false),
      this.gauges,
    );
  }
}
