import { floodsOf } from "../../frequency/occurrence.ts";
import type { GaugedBasin } from "../pooling/basin.ts";
import { growthOf, perGauge } from "./transfer.ts";

const known = perGauge(() => ({ grid: [] as number[], logs: [] as number[] }));

/** The logarithms of the gauge's floods by its own GEV; not finite where that gives none above zero. */
export function ownLogFloods(gauge: GaugedBasin, grid: number[]): number[] {
  const own = known(gauge);
  if (own.grid !== grid) {
    const growth = growthOf(gauge);
    const factors = growth ? floodsOf(growth, grid) : grid.map(() => 0);
    Object.assign(own, { grid, logs: factors.map((factor) => Math.log(factor * gauge.mean)) });
  }
  return own.logs;
}
