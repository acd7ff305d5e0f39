import type { Basin, GaugedBasin, Pool, Significant } from "./pooling/basin.ts";
import { fitPooling, groupPool, poolFor, type Pooling } from "./pooling/mod.ts";
import type { Technique, TransferName } from "./result.ts";
import { boxCox } from "./transfer/box-cox.ts";
import { dalrymple } from "./transfer/dalrymple.ts";
import { indexFlood, kriging } from "./transfer/index-flood.ts";
import { regression, significantFeatures } from "./transfer/regression.ts";
import type { Settings } from "./transfer/settings.ts";
import { stationYear } from "./transfer/station-year.ts";
import type { Prediction, Transfer, TransferContext, TransferFit } from "./transfer/transfer.ts";

const METHODS: Record<TransferName, Transfer> = {
  "index-flood": indexFlood,
  "station-year": stationYear,
  "dalrymple": dalrymple,
  "box-cox": boxCox,
  "regression": regression,
  "kriging": kriging,
};

export interface Estimate extends Prediction {
  pool: Pool;
  fit: TransferFit;
}

/** A technique fitted ahead of any target. `fits` has one entry a group, `null` where the method has no fit. */
export interface FittedTechnique {
  pooling: Pooling;
  fits: (TransferFit | null)[];
}

/** Every technique on one set of gauges, each part fitted when it is first needed. */
export class Regionalisation implements TransferContext {
  private ranking?: Significant[];
  private readonly poolings = new Map<string, Pooling>();
  private readonly fits = new Map<string, TransferFit | null>();

  constructor(
    readonly gauges: GaugedBasin[],
    readonly settings: Settings,
    readonly krigedIndex: TransferContext["krigedIndex"],
    readonly everyGauge = gauges,
  ) {}

  significant(): Significant[] {
    return this.ranking ??= significantFeatures(this.gauges, this.settings);
  }

  pooling(name: string): Pooling {
    if (!this.poolings.has(name)) {
      this.poolings.set(name, fitPooling(name, this.gauges, this.significant(), this.settings));
    }
    return this.poolings.get(name)!;
  }

  pool(name: string, basin: Basin): Pool {
    return poolFor(this.pooling(name), this.gauges, basin);
  }

  private fit({ method, pooling }: Technique, pool: Pool): TransferFit | null {
    const key = `${method} ${pooling} ${pool.group}`;
    if (pool.group !== undefined && this.fits.has(key)) return this.fits.get(key)!;
    const fit = pool.gauges.length > 0 && METHODS[method].fit(pool, this) || null;
    this.fits.set(key, fit);
    return fit;
  }

  /** `undefined` where the technique gives no finite flood above zero. Below two years a flood may be zero. */
  estimate(
    technique: Technique,
    basin: Basin,
    periods: number[],
    pool = this.pool(technique.pooling, basin),
  ): Estimate | undefined {
    const fit = this.fit(technique, pool);
    const prediction = fit && METHODS[technique.method].predict(fit, basin, periods, this);
    const sound = prediction?.floods.every((flood, t) => Number.isFinite(flood) && (flood > 0 || periods[t] < 2));
    return sound && Number.isFinite(prediction!.variance) ? { ...prediction!, pool, fit: fit! } : undefined;
  }

  save(technique: Technique): FittedTechnique {
    const pooling = this.pooling(technique.pooling);
    const groups = "groups" in pooling ? pooling.groups : [];
    const poolOf = (group: number): Pool => groupPool(this.gauges, groups, group);
    const fits = Array.from({ length: Math.max(-1, ...groups) + 1 }, (_, group) => this.fit(technique, poolOf(group)));
    return { pooling, fits };
  }

  restore({ method, pooling: name }: Technique, { pooling, fits }: FittedTechnique): this {
    this.poolings.set(name, pooling);
    fits.forEach((fit, group) => this.fits.set(`${method} ${name} ${group}`, fit));
    return this;
  }
}
