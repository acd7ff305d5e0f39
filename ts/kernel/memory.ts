import { toRecord } from "./enums.ts";
import { type Functions, instantiate, moduleOf } from "./modules.ts";

interface Arena {
  memory: WebAssembly.Memory;
  mark(): number;
  release(mark: number): void;
  reserve(bytes: number): number;
}

let instance: Arena | undefined;

export function statisticsKernel<Exports = Functions>(): Exports {
  return (instance ??= instantiate<Arena>(moduleOf("statistics"))) as Exports;
}

/** Kernel memory that lasts for one call of `withMemory`. Pointers are byte offsets, aligned to 16. */
export class Memory {
  constructor(private readonly arena: Arena) {}

  /** Room for `count` doubles, not cleared. */
  doubles(count: number): number {
    const pointer = this.arena.reserve(count * 8) >>> 0;
    if (pointer === 0) throw new RangeError(`The kernel has no room for ${count} more numbers`);
    return pointer;
  }

  put(values: ArrayLike<number>): number {
    const pointer = this.doubles(values.length);
    this.view(pointer, values.length).set(values);
    return pointer;
  }

  /** A window on kernel memory, valid until the next reservation or kernel call. */
  view(pointer: number, count: number): Float64Array {
    return new Float64Array(this.arena.memory.buffer, pointer, count);
  }

  get(pointer: number, count: number): number[] {
    const view = this.view(pointer, count);
    const values = new Array<number>(count);
    for (let i = 0; i < count; i++) values[i] = view[i];
    return values;
  }

  putRecords<Field extends string>(fields: readonly Field[], records: readonly Record<Field, number>[]): number {
    return this.put(records.flatMap((record) => fields.map((field) => record[field])));
  }

  getRecord<Field extends string>(fields: readonly Field[], pointer: number, index = 0): Record<Field, number> {
    return toRecord(fields, this.view(pointer + 8 * fields.length * index, fields.length));
  }
}

/** Memory that lasts until `release`, for a task's tables. The last held is released first. */
export function holdMemory(): { memory: Memory; release(): void } {
  const arena = statisticsKernel<Arena>();
  const mark = arena.mark();
  return { memory: new Memory(arena), release: () => arena.release(mark) };
}

/** For a task's `start`: the hand releases the memory at its end, or this does if no hand comes of it. */
export function startHolding<Hand>(start: (memory: Memory, release: () => void) => Hand): Hand {
  const { memory, release } = holdMemory();
  try {
    return start(memory, release);
  } catch (error) {
    release();
    throw error;
  }
}

export function withMemory<Result>(work: (memory: Memory) => Result): Result {
  const { memory, release } = holdMemory();
  try {
    return work(memory);
  } finally {
    release();
  }
}
