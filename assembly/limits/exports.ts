import { Distribution, Form } from "../distributions/distribution";
import { family } from "../distributions/registry";
import { Estimator, Method } from "../fit/estimator";
import { logarithms } from "../fit/sample";
import { mark, release, Vec } from "../memory";
import { drawByBootstrap } from "./bootstrap";
import { Draws } from "./draws";
import { drawByInversion } from "./inversion";
import { drawByPivot } from "./pivot";

// ts/kernel/fit.ts lists these in the same order.
enum Way {
  Pivot,
  Inversion,
  Bootstrap,
}

const draws = new Draws();
const byLmoments = changetype<Estimator>(memory.data<f64>([Method.Lmoments, 0, 0, 0, 0]));

/** Draws plausible quantiles in the way that suits the family, and moves `bounds` out to their percentiles. */
function widen(fitted: Distribution, p: Vec, estimator: Estimator, x: Vec, n: i32, confidence: f64, bounds: Vec): Way {
  const ofLogs = fitted.logFamily(estimator);
  const parent = ofLogs ? ofLogs : fitted;
  const way = parent.form <= Form.LocationScale ? Way.Pivot : parent.form == Form.Other ? Way.Bootstrap : Way.Inversion;
  draws.count = 0;
  if (way == Way.Pivot) drawByPivot(parent, estimator, n, p, draws);
  else if (way == Way.Inversion) drawByInversion(parent, estimator, ofLogs ? logarithms(x, n) : x, n, draws);
  else drawByBootstrap(parent, estimator, n, p, draws);
  draws.widen(confidence, ofLogs != null, bounds);
  return way;
}

/**
 * Confidence limits of the fit `p` to the rising sample x, as a lower and an upper for each probability.
 * Two more numbers follow in `out`: the way they were found, and how many replicates gave a result.
 */
export function limits(
  id: i32,
  p: Vec,
  estimator: Estimator,
  x: Vec,
  n: i32,
  probabilities: Vec,
  periods: i32,
  confidence: f64,
  resamples: i32,
  seed: u32,
  out: Vec,
): void {
  const top = mark();
  draws.begin(probabilities, periods, resamples, seed, out);
  const way = widen(family(id), p, estimator, x, n, confidence, out);
  out[2 * periods] = way;
  out[2 * periods + 1] = draws.count;
  if (way == Way.Bootstrap) widen(family(id).companion!, p, byLmoments, x, n, confidence, out);
  release(top);
}
