// Scratch memory is a stack: `mark`, reserve, `release`. Objects made with `new` exist only from start-up, below it.

/** Doubles at a raw address, with no length and no bounds check. */
@unmanaged
export class Vec {
  @inline @operator("[]")
  get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (<usize> index << 3));
  }

  @inline @operator("[]=")
  set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (<usize> index << 3), value);
  }

  @inline
  from(index: i32): Vec {
    return changetype<Vec>(changetype<usize>(this) + (<usize> index << 3));
  }

  @inline
  copy(source: Vec, count: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), <usize> count << 3);
  }

  @inline
  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, <usize> count << 3);
  }
}

/** Whole numbers likewise. Turning a double into an index is slow. */
@unmanaged
export class Ints {
  static reserve(count: i32): Ints {
    return changetype<Ints>(scratch((count + 1) >> 1));
  }

  @inline @operator("[]")
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (<usize> index << 2));
  }

  @inline @operator("[]=")
  set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (<usize> index << 2), value);
  }

  @inline
  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, <usize> count << 2);
  }
}

export const NONE = changetype<Vec>(0);

let top: usize = 0;

export function mark(): usize {
  if (top == 0) top = <usize> memory.size() << 16;
  return top;
}

export function release(to: usize): void {
  top = to;
}

/** Bytes aligned to 16 and not cleared, or 0 when memory is exhausted. */
export function reserve(bytes: usize): usize {
  const start = mark();
  const end = (<u64> start + <u64> bytes + 15) & ~15;
  const missing = <i32> ((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) return 0;
  top = <usize> end;
  return start;
}

export function scratch(count: i32): Vec {
  const start = reserve(<usize> count << 3);
  if (start == 0) unreachable();
  return changetype<Vec>(start);
}

/** Zeroed doubles for the life of the module. Only for top-level constants. */
export function permanent(count: i32): Vec {
  return changetype<Vec>(heap.alloc(<usize> count << 3));
}
