/**
 * Two threads that go through the same passes in the same order, and claim the pieces of each from a shared counter.
 * The leader waits only for pieces that were claimed, so a helper that starts late, or never, is not missed.
 */

export interface Pass {
  pieces: number;
  run(piece: number): void;
}

/** The cells of a pass. */
const [STATE, CLAIMED, DONE, SIZE] = [0, 1, 2, 3];
const [WAITING, OPEN, CLOSED] = [0, 1, 2];
/** As the pieces done, once one has thrown. */
const FAILED = 2 ** 30;

export class Crew {
  /** `cells` start at zero, and are in shared memory if there is a helper. */
  constructor(private readonly passes: Pass[], private readonly cells: Int32Array) {}

  static cellsFor(passes: number): number {
    return SIZE * passes;
  }

  /** Returns once the whole pass is done; false if the helper threw in a piece. */
  lead(pass: Pass): boolean {
    const at = SIZE * this.passes.indexOf(pass);
    this.#tell(at + STATE, OPEN);
    this.#work(pass, at);
    for (let done; (done = Atomics.load(this.cells, at + DONE)) < pass.pieces;) {
      Atomics.wait(this.cells, at + DONE, done);
    }
    return Atomics.load(this.cells, at + DONE) < FAILED;
  }

  /** The helper's whole part. */
  follow(): void {
    for (const [index, pass] of this.passes.entries()) {
      Atomics.wait(this.cells, SIZE * index + STATE, WAITING);
      if (Atomics.load(this.cells, SIZE * index + STATE) === CLOSED) return;
      this.#work(pass, SIZE * index);
    }
  }

  /** Sends the helper home, though passes remain. */
  close(): void {
    this.passes.forEach((_, index) => this.#tell(SIZE * index + STATE, CLOSED));
  }

  #tell(cell: number, value: number): void {
    Atomics.store(this.cells, cell, value);
    Atomics.notify(this.cells, cell);
  }

  #work({ pieces, run }: Pass, at: number): void {
    for (let piece; (piece = Atomics.add(this.cells, at + CLAIMED, 1)) < pieces;) {
      try {
        run(piece);
      } catch (error) {
        this.#tell(at + DONE, FAILED);
        throw error;
      }
      if (Atomics.add(this.cells, at + DONE, 1) === pieces - 1) Atomics.notify(this.cells, at + DONE);
    }
  }
}
