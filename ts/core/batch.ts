/** Work in numbered pieces that any thread may take. An analysis is written once, as a generator of batches. */

/** One thread's part in a batch. What it gives must be plain data. */
export interface Hand<Result, Tally> {
  /** Must depend only on the input and the index, never on the pieces that this thread ran before. */
  run(index: number): Result;
  /** Called last, even after a failure: frees what the hand holds, and gives what it added up over its pieces. */
  end?(): Tally;
}

export interface Task<Input = never, Result = unknown, Tally = unknown> {
  /** Tells it from the other `tasks` of its analysis's definition. */
  name: string;
  /** Called once in each thread, so that tables are built once. */
  start(input: Input): Hand<Result, Tally>;
}

export interface Batch<Input = unknown, Result = unknown, Tally = unknown> {
  task: Task<Input, Result, Tally>;
  /** The analysis whose definition lists the task. The runner fills it in. */
  owner?: string;
  /** Plain data, copied once to each thread. */
  input: Input;
  count: number;
  /** The least that all the pieces cost, in steps of 10 ns. Without it, the pool times the first pieces. */
  work?: number;
  /** Gets each result in the order of the indexes, on the calling thread. It may throw, to stop the work. */
  take(result: Result, index: number): void;
  /** Gets each thread's tally in any order, so it must add exactly: counts, never sums of reals. */
  merge?(tally: Tally): void;
}

export type Batches<Result> = Generator<Batch, Result, void>;

/** Runs a batch on up to `threads` threads, the caller's among them. */
export type Spread = (batch: Batch, threads: number) => Promise<void>;

/** Gives an equal object, not to be changed, whose nested parts are out of memory and are read back when asked for. */
export type Stow = <Whole extends object>(whole: Whole) => Whole;

/** Checks a batch's parts against its task. */
export function batch<Input, Result, Tally>(parts: Batch<Input, Result, Tally>): Batch {
  return parts;
}

function runBatch({ task, input, count, take, merge }: Batch): void {
  const hand = task.start(input);
  let tally: unknown;
  try {
    for (let index = 0; index < count; index++) take(hand.run(index), index);
  } finally {
    tally = hand.end?.();
  }
  merge?.(tally);
}

export function inThisThread<Result>(batches: Batches<Result>): Result {
  for (;;) {
    const step = batches.next();
    if (step.done) return step.value;
    runBatch(step.value);
  }
}

/** The result of `inThisThread`, sooner where the context lends threads. */
export async function onThreads<Result>(
  batches: Batches<Result>,
  { spread, threads }: { spread?: Spread; threads: number },
): Promise<Result> {
  for (;;) {
    const step = batches.next();
    if (step.done) return step.value;
    if (spread && threads > 1 && step.value.count > 1) await spread(step.value, threads);
    else runBatch(step.value);
  }
}
