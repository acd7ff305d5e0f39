/** The passes of the flow routing that a second thread can share. That thread loads this module: import little. */
import { Crew, type Pass } from "./crew.ts";
import { CONSTANTS } from "../enums.ts";
import { type Functions, instantiate } from "../modules.ts";

const { STRETCH } = CONSTANTS;
/** The cells that a thread claims at a time. */
export const PIECE = 8 * STRETCH;
const BLOCKS_A_CALL = 128;

const ORDER = [
  "pointDownhill",
  "labelCells",
  "listSaddles",
  "raiseCells",
  "directRows",
  "drainFlats",
  "countDonors",
] as const;
type PassName = (typeof ORDER)[number];

/** The crew's counters come after these. */
const [SADDLES, RAN_OUT, CREW] = [0, 1, 2];
export const COUNTERS = CREW + Crew.cellsFor(ORDER.length);

/** Where things are in the kernel's memory. */
export interface Layout {
  width: number;
  height: number;
  filled: number;
  directions: number;
  areas: number;
  spare: number;
  weights: number;
  /** Three doubles for each piece. */
  raised: number;
  /** Each thread's own. */
  rooms: { rowCopies: number; lists: number }[];
  counters: Int32Array;
}

export interface RoutingOrder {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  layout: Layout;
}

export type Stretch = (from: number, to: number) => void;

export function inStretches(from: number, to: number, work: Stretch): void {
  for (; from < to; from += STRETCH) work(from, Math.min(from + STRETCH, to));
}

function inPieces(count: number, length: number, work: Stretch): Pass {
  return { pieces: Math.ceil(count / length), run: (i) => work(i * length, Math.min((i + 1) * length, count)) };
}

function passesOf(
  kernel: Functions,
  { width, height, raised, counters }: Layout,
  room: number,
): Record<PassName, Pass> {
  const [cells, rows] = [width * height, Math.ceil(STRETCH / width)];
  const overRows = (work: Stretch): Pass => inPieces(height, rows, work);
  const overCells = (work: Stretch): Pass => inPieces(cells, PIECE, (from, to) => inStretches(from, to, work));
  return {
    pointDownhill: overRows(kernel.pointDownhill),
    labelCells: overCells((from, to) => kernel.labelCells(from, to, cells - 1)),
    listSaddles: inPieces(cells, PIECE, (from, to) => {
      if (Atomics.load(counters, RAN_OUT)) return;
      kernel.beginGathering(room);
      inStretches(from, to, kernel.findSaddles);
      if (!kernel.listSaddles(Atomics.add(counters, SADDLES, kernel.gatheredCount()))) {
        Atomics.store(counters, RAN_OUT, 1);
      }
    }),
    raiseCells: overCells((from, to) => kernel.raiseCells(from, to, raised + 3 * 8 * Math.floor(from / PIECE))),
    directRows: overRows(kernel.directRows),
    drainFlats: inPieces(2, 1, (half) => {
      kernel.beginSearch(half, room);
      inStretches(0, cells, kernel.seedHighEdges);
      while (kernel.leaveHighGround(BLOCKS_A_CALL));
      kernel.beginSearch(half, room);
      inStretches(0, cells, kernel.seedLowEdges);
      while (kernel.drainFlats(BLOCKS_A_CALL));
    }),
    countDonors: overCells(kernel.countDonors),
  };
}

export class RoutingPasses {
  readonly #passes: Record<PassName, Pass>;
  readonly crew: Crew;

  /** The leader has seat 0. */
  constructor(kernel: Functions, private readonly layout: Layout, seat: number) {
    const { width, height, filled, directions, areas, spare, weights, rooms, counters } = layout;
    kernel.useGrid(width, height, filled, directions, areas, spare, weights, rooms[seat].rowCopies);
    this.#passes = passesOf(kernel, layout, rooms[seat].lists);
    this.crew = new Crew(ORDER.map((name) => this.#passes[name]), counters.subarray(CREW));
  }

  /** Each once, in order. */
  lead(name: PassName): void {
    if (!this.crew.lead(this.#passes[name])) throw new Error(`The second thread failed in ${name}`);
  }

  /** How many were listed, unless memory ran out. */
  get saddles(): number | undefined {
    const { counters } = this.layout;
    return counters[RAN_OUT] ? undefined : counters[SADDLES];
  }
}

export function helpRouting({ module, memory, layout }: RoutingOrder): void {
  new RoutingPasses(instantiate(module, memory), layout, 1).crew.follow();
}
