import { Distribution, Form } from "../distributions/distribution";
import { gumbel2 } from "../distributions/gumbel2";
import { family } from "../distributions/registry";
import { LimitsMethod } from "../enums";
import { BY_LMOMENTS, Estimator, Method } from "../fit/estimator";
import { logarithms } from "../fit/sample";
import { Vec } from "../memory";
import { drawByBootstrap } from "./bootstrap";
import { Draws } from "./draws";
import { drawByInversion } from "./inversion";
import { drawByPivot } from "./pivot";
import { drawTwoGumbels } from "./two-gumbel-bootstrap";

export { beginDraws } from "./draws";

/** The method that suits the family, or that of its logarithms. */
export function limitsMethod(id: i32, estimator: Estimator): LimitsMethod {
  const ofLogs = family(id).logFamily(estimator), form = ofLogs ? ofLogs.form : family(id).form;
  if (form == Form.Scale || form == Form.LocationScale) return LimitsMethod.pivot;
  return form == Form.Other ? LimitsMethod.bootstrap : LimitsMethod.inversion;
}

/** Draws plausible quantiles, and moves the bounds out to their percentiles. Returns how many replicates gave any. */
function widen(fitted: Distribution, p: Vec, estimator: Estimator, x: Vec, n: i32, draws: Draws): i32 {
  const ofLogs = fitted.logFamily(estimator), parent = ofLogs ? ofLogs : fitted;
  const method = limitsMethod(fitted.id, estimator);
  draws.count = 0;
  if (method == LimitsMethod.pivot) drawByPivot(parent, estimator, n, p, draws);
  else if (parent == gumbel2 && estimator.method == Method.leastsquares) drawTwoGumbels(parent, estimator, n, p, draws);
  else if (method == LimitsMethod.bootstrap) drawByBootstrap(parent, estimator, n, p, draws);
  else drawByInversion(parent, estimator, ofLogs ? logarithms(x, n) : x, n, draws);
  draws.widen(ofLogs != null);
  return draws.count;
}

/** Confidence limits of the fit `p` to the rising sample x. */
export function limits(id: i32, p: Vec, estimator: Estimator, x: Vec, n: i32, draws: Draws): i32 {
  const count = widen(family(id), p, estimator, x, n, draws), companion = family(id).companion;
  if (companion) widen(companion, p, BY_LMOMENTS, x, n, draws);
  return count;
}
