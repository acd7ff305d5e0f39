// The search of minimize.ts, for four problems at once in single precision. The caller evaluates each `trial`.
import { all, Lanes, minus, negative, NO_LANES, ones, over, plus, times, where } from "./lanes";
import { Search } from "./minimize";

const MOST_STEPS = 300;

export class LaneSearch {
  theta: Lanes = NO_LANES;
  trial: Lanes = NO_LANES;
  low: Lanes = NO_LANES;
  high: Lanes = NO_LANES;
  /** At `trial`: the value, the gradient, and the Hessian's lower triangle in rows `size` wide. */
  found: Lanes = NO_LANES;
  /** The same at `theta`. */
  private best: Lanes = NO_LANES;
  private factor: Lanes = NO_LANES;
  private step: Lanes = NO_LANES;
  private free: Lanes = NO_LANES;
  /** The damping, the steps taken, and a mask of the lanes whose last step could be found. */
  private state: Lanes = NO_LANES;

  constructor(readonly size: i32) {}

  /** Reserves scratch memory. */
  prepare(): void {
    const size = this.size;
    this.theta = Lanes.zeros(size);
    this.trial = Lanes.zeros(size);
    this.low = Lanes.zeros(size);
    this.high = Lanes.zeros(size);
    this.found = Lanes.zeros(1 + size * (size + 1));
    this.best = Lanes.zeros(1 + size * (size + 1));
    this.factor = Lanes.zeros(size * size);
    this.step = Lanes.zeros(size);
    this.free = Lanes.zeros(size);
    this.state = Lanes.zeros(3);
  }

  /** Starts the lanes of a mask anew, from the start and in the box of a plain search. */
  restart(lanes: v128, box: Search): void {
    for (let i = 0; i < this.size; i++) {
      this.trial[i] = where(lanes, all(box.theta[i]), this.trial[i]);
      this.low[i] = where(lanes, all(box.low[i]), this.low[i]);
      this.high[i] = where(lanes, all(box.high[i]), this.high[i]);
    }
    this.best[0] = where(lanes, all(Infinity), this.best[0]);
    this.state[0] = v128.andnot(this.state[0], lanes);
    this.state[1] = v128.andnot(this.state[1], lanes);
    this.state[2] = v128.or(this.state[2], lanes);
  }

  /** The damped Newton step over the parameters free to move, by LDLᵀ. Gives a mask of the lanes that have one. */
  private newtonStep(damping: v128): v128 {
    const size = this.size, best = this.best, factor = this.factor, step = this.step, free = this.free;
    let positive = i32x4.splat(-1);
    for (let i = 0; i < size; i++) {
      const value = this.theta[i], slope = best[1 + i], row = i * size;
      const low = v128.and(f32x4.le(value, this.low[i]), f32x4.ge(slope, all(0)));
      free[i] = v128.not(v128.or(low, v128.and(f32x4.ge(value, this.high[i]), f32x4.le(slope, all(0)))));
      const diagonal = plus(where(free[i], best[1 + size + row + i], ones()), damping);
      let right = v128.and(negative(slope), free[i]), pivot = diagonal;
      // Below the diagonal the factor holds L; above it, D Lᵀ; on it, 1 / D.
      for (let j = 0; j < i; j++) {
        let sum = v128.and(best[1 + size + row + j], v128.and(free[i], free[j]));
        for (let k = 0; k < j; k++) sum = minus(sum, times(factor[k * size + i], factor[j * size + k]));
        factor[j * size + i] = sum;
        const lower = factor[row + j] = times(sum, factor[j * size + j]);
        pivot = minus(pivot, times(sum, lower));
        right = minus(right, times(lower, step[j]));
      }
      positive = v128.and(positive, f32x4.gt(pivot, plus(times(diagonal, all(2e-6)), all(1e-14))));
      factor[row + i] = over(ones(), pivot);
      step[i] = right;
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = times(step[i], factor[i * size + i]);
      for (let j = i + 1; j < size; j++) sum = minus(sum, times(factor[j * size + i], step[j]));
      step[i] = sum;
    }
    return positive;
  }

  /** Takes in `found` and sets the next `trial`. Gives a mask of the lanes that have ended at `theta`. */
  advance(tolerance: f64): v128 {
    const size = this.size, best = this.best, state = this.state, theta = this.theta, trial = this.trial;
    const better = v128.and(state[2], f32x4.le(this.found[0], best[0]));
    for (let i = 0; i < size; i++) theta[i] = where(better, trial[i], theta[i]);
    for (let i = 0; i <= size * (size + 1); i++) best[i] = where(better, this.found[i], best[i]);
    const eased = v128.and(times(state[0], all(0.2)), f32x4.ge(state[0], all(1e-6)));
    const damping = state[0] = where(better, eased, f32x4.pmax(times(state[0], all(5)), all(2e-3)));
    const stepped = state[2] = this.newtonStep(damping);
    let gain = all(0);
    for (let i = 0; i < size; i++) {
      const step = v128.and(this.step[i], stepped);
      gain = minus(gain, times(best[1 + i], step));
      trial[i] = f32x4.pmin(this.high[i], f32x4.pmax(this.low[i], plus(theta[i], step)));
    }
    state[1] = plus(state[1], ones());
    const converged = f32x4.lt(times(gain, plus(ones(), times(all(100), damping))), all(tolerance));
    const spent = v128.or(f32x4.gt(state[1], all(MOST_STEPS)), f32x4.ge(damping, all(1e12)));
    return v128.or(v128.and(stepped, converged), spent);
  }

  /** Whether a lane has had a finite value. */
  hasValue(lane: i32): bool {
    return isFinite(this.best.at(lane));
  }
}
