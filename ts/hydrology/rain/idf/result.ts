import type { Skipped, Warning } from "../../../core/notice.ts";
import type { Quantile } from "../../../core/quantile.ts";
import type { MassCurve } from "../../../core/rain.ts";
import type { Station } from "../../../core/series.ts";
import type { Curve } from "../../../kernel/distributions.ts";
import type { MethodName } from "../../../kernel/fit.ts";
import type { RegressionTests } from "../../../stats/regression.ts";
import type { Design } from "../../frequency/result.ts";
import type { Formula } from "./formulas.ts";

export interface CurvePoint {
  durationMin: number;
  returnPeriod: number;
  depthMm: number;
  intensityMmH: number;
  /** Confidence limits of the depth. */
  lowerMm?: number;
  upperMm?: number;
  /** From a formula or by interpolation, not from maxima of this duration. */
  derived: boolean;
  /** Raised so that the curves do not cross. */
  adjusted?: boolean;
}

/** The conventional fit to one measured duration. */
export interface DurationFit extends Curve {
  durationMin: number;
  method: MethodName;
  n: number;
  standardError: number;
  /** The fixed-interval factor applied to this duration's curve; not to `observed` or to the parameters. */
  factor: number;
  observed: { year?: number; depthMm: number; returnPeriod: number }[];
  /** The fit's own depths, with the factor. */
  quantiles: Quantile[];
  /** Where the curves follow the blend: its members at this duration. */
  members?: Design["members"];
  /** Without the factor. */
  working?: Design["working"];
}

/** i = k T^m / (d + c)^n, in mm/h, years and minutes. The tests are those of its logarithmic form at this c. */
export interface Equation extends RegressionTests {
  k: number;
  m: number;
  c: number;
  n: number;
  /** The observed maxima at their plotting positions, or the curves themselves, which makes the tests only descriptive. */
  fittedTo: "observations" | "curves";
  /** The range of the points behind it. */
  durationsMin: [number, number];
  returnPeriods: [number, number];
  /** Its largest relative departure from the curves in that range. */
  worstError: number;
}

export interface DesignStorm {
  returnPeriod: number;
  durationMin: number;
  blocks: { startMin: number; endMin: number; depthMm: number; intensityMmH: number; cumulativeMm: number }[];
}

export interface IdfSite {
  site: string;
  station?: Station;
  /** A recording gauge, one read once a day, or depths given outright. */
  source: "recording" | "daily" | "given";
  /** For the last two: how shorter durations were derived. */
  derivation?: { formula: Formula; ratio?: number; intervalFactor: number };
  basis: Design["basis"];
  fits: DurationFit[];
  /** By duration, then by return period. */
  curves: CurvePoint[];
  /** `null` with too few durations or return periods. */
  equation: Equation | null;
  /** By alternating blocks. */
  designStorm?: DesignStorm;
  /** The largest recorded storms, where the input has them. */
  storms: MassCurve[];
}

export interface IdfResult {
  /** What the curves follow. */
  basis: Design["basis"];
  confidence: number;
  sites: IdfSite[];
  skipped: Skipped[];
  warnings: Warning[];
}
