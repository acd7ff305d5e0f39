import { permanent, Vec } from "../memory";
import { incompleteBeta } from "./beta";
import { gammaTail, inverseGammaTail } from "./incomplete-gamma";
import { findRoot } from "./root";

export function studentCdf(t: f64, df: f64): f64 {
  const tail = 0.5 * incompleteBeta(df / 2, 0.5, df / (df + t * t));
  return t < 0 ? tail : 1 - tail;
}

const degrees = permanent(1);

function logStudentTail(asinhT: f64, df: Vec): f64 {
  return Math.log(max(studentCdf(-Math.sinh(asinhT), df[0]), 1e-300));
}

export function studentQuantile(probability: f64, df: f64): f64 {
  degrees[0] = df;
  const tail = min(probability, 1 - probability);
  return copysign(Math.sinh(findRoot(logStudentTail, degrees, Math.log(tail), 0, 40)), probability - 0.5);
}

export function chiSquareCdf(x: f64, df: f64): f64 {
  return gammaTail(df / 2, x / 2, false);
}

export function chiSquareQuantile(probability: f64, df: f64): f64 {
  return 2 * inverseGammaTail(df / 2, probability, false);
}

export function fisherCdf(f: f64, df1: f64, df2: f64): f64 {
  return f <= 0 ? 0 : incompleteBeta(df1 / 2, df2 / 2, 1 / (1 + df2 / (df1 * f)));
}
