/** The basin above a cell, found in the memory of the terrain kernel. */
import type { Grid } from "../../core/raster.ts";
import { ENUMS, toRecord } from "../enums.ts";
import type { Routed, RowSizes } from "./routing.ts";

export interface Walk {
  outlet: number;
  /** The head of the longest flow path. */
  head: number;
  /** Each before those that drain to it. `downstream` counts from 1, and is 0 at the outlet. */
  reaches: { downstream: number; bottom: number; top: number }[];
  firstRow: number;
  firstColumn: number;
  rows: number;
  columns: number;
  /** Of that window: 0 outside the basin, else the reach, from 1. The next walk overwrites them. */
  labels: Int32Array;
}

export const MOST_REACHES = 100_000;
const MOVES_A_CALL = 1 << 12;

/** `steps` has eight lengths a row, by direction. A walk is `undefined` past `MOST_REACHES`. */
export function basinWalker(
  flow: Routed,
  { width, height }: Grid,
  { areaKm2 }: RowSizes,
  steps: Float64Array,
  channelAreaKm2: number,
): (outlet: number) => Walk | undefined {
  const { memory, prepareWalks, startWalk, walkOn, packLabels } = flow.exports;
  const sizes = [steps.byteLength, 4 * ENUMS.Reach.length * (MOST_REACHES + 1), 4 * ENUMS.Walk.length];
  const [lengths, records, found] = sizes.map((bytes) => flow.reserve(bytes));
  new Float64Array(memory.buffer, lengths, steps.length).set(steps);
  const [leastKm2, mostStepM] = [areaKm2.reduce((a, b) => Math.min(a, b)), steps.reduce((a, b) => Math.max(a, b))];
  prepareWalks(channelAreaKm2, MOST_REACHES, leastKm2, mostStepM, lengths, records, found);
  let used = 0;
  let last: Walk | undefined;
  return (outlet) => {
    if (last?.outlet === outlet) return last;
    last = undefined;
    flow.spare().fill(0, 0, used);
    used = width * height;
    startWalk(outlet);
    while (walkOn(MOVES_A_CALL));
    const summary = new Int32Array(memory.buffer, found, ENUMS.Walk.length);
    const { count, head, firstCell, lastCell, firstColumn, lastColumn } = toRecord(ENUMS.Walk, summary);
    if (count < 0) return undefined;
    const [firstRow, lastRow] = [firstCell, lastCell].map((cell) => Math.floor(cell / width));
    const [rows, columns] = [lastRow - firstRow + 1, lastColumn - firstColumn + 1];
    for (let r = 0; r < rows; r++) packLabels((firstRow + r) * width + firstColumn, r * columns, columns);
    used = rows * columns;
    const fields = new Int32Array(memory.buffer, records, ENUMS.Reach.length * count);
    const reaches = Array.from(
      { length: count },
      (_, i) => toRecord(ENUMS.Reach, fields.subarray(ENUMS.Reach.length * i)),
    );
    const labels = flow.spare().subarray(0, used);
    return last = { outlet, head, reaches, firstRow, firstColumn, rows, columns, labels };
  };
}
