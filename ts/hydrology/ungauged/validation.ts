/** Scores and ranks the techniques by their blind estimates. */
import { mean, median, sum } from "../../core/numbers.ts";
import type { BlindEstimates } from "./blind.ts";
import { type BlindErrors, errorVariance, halfWidth } from "./errors.ts";
import type { Folds } from "./folds.ts";
import type { GaugedBasin } from "./pooling/basin.ts";
import { indexOfLeast } from "./pooling/space.ts";
import type { GaugeReport, Score, Technique } from "./result.ts";
import { ownLogFloods } from "./transfer/own-floods.ts";
import type { Claim } from "./transfer/transfer.ts";

/** Techniques are ranked by their mean square error at these return periods. */
const RANKING_PERIODS = [2, 10, 100];
/** Short records are scored after all where fewer gauges than this have long ones. */
const FEWEST_LONG_RECORDS = 5;
/** With fewer scored gauges, a technique has no limits. */
const FEWEST_SCORED = 3;
/** A gauge without an estimate outweighs any error, and even having no score. */
const LOSS = { failure: 1e6, unscored: 1e5 };

/** One gauge under one technique. `errors` is ln(estimate / observed) on the grid, NaN where it is not scored. */
interface Trial extends Claim {
  errors: number[];
}

/** A technique at every gauge; `undefined` where it gave no estimate. */
type Trials = (Trial | undefined)[];

/** Shorter records say too little about this flood to be scored. */
function yearsToScore(returnPeriod: number): number {
  return returnPeriod <= 10 ? 10 : 15;
}

/** The median for two years, else the gauge's own GEV. */
function observedLogs(gauges: GaugedBasin[], grid: number[]): number[][] {
  const fewestYears = grid.map(yearsToScore)
    .map((years) => gauges.filter(({ n }) => n >= years).length >= FEWEST_LONG_RECORDS ? years : 0);
  return gauges.map((gauge) =>
    ownLogFloods(gauge, grid).map((own, t) => {
      const log = grid[t] === 2 ? Math.log(median(gauge.values!)) : own;
      return gauge.n >= fewestYears[t] && Number.isFinite(log) ? log : NaN;
    })
  );
}

function scored(trials: Trials, t: number): number[] {
  return trials.map((trial) => trial?.errors[t] ?? NaN).filter((error) => !Number.isNaN(error));
}

function squares(errors: number[]): number {
  return sum(errors.map((error) => error * error));
}

/** The sums of one technique's errors, from which any one gauge can be taken out. */
class Tally {
  readonly counts: number[];
  readonly failures: number;
  private readonly squares: number[];
  private readonly variances: number;

  constructor(readonly trials: Trials, private readonly grid: number[]) {
    const errors = grid.map((_, t) => scored(trials, t));
    this.counts = errors.map(({ length }) => length);
    this.squares = errors.map(squares);
    this.failures = trials.filter((trial) => !trial).length;
    this.variances = sum(trials.map((trial) => trial?.variance ?? 0));
  }

  meanSquare(t: number, without = -1): number {
    const error = this.trials[without]?.errors[t] ?? NaN;
    return Number.isNaN(error)
      ? this.squares[t] / this.counts[t]
      : (this.squares[t] - error * error) / (this.counts[t] - 1);
  }

  indexVariance(without = -1): number {
    const own = this.trials[without];
    return (this.variances - (own?.variance ?? 0)) / (this.trials.length - this.failures - (own ? 1 : 0));
  }

  /** Less is better. */
  loss(without = -1): number {
    const error = mean(RANKING_PERIODS.map((period) => this.meanSquare(this.grid.indexOf(period), without)));
    return LOSS.failure * this.failures + (Number.isFinite(error) ? error : LOSS.unscored);
  }

  /** Of this gauge's limits, from the errors at the others. */
  halfWidth(gauge: number, t: number, confidence: number): number {
    const variance = errorVariance(this.meanSquare(t, gauge), this.indexVariance(gauge), this.trials[gauge]!);
    return halfWidth(variance, this.counts[t] - 1, confidence);
  }
}

export class Validation {
  /** The best first. */
  readonly ranked: Technique[];
  private readonly grid: number[];
  /** The sampling variance of a gauge's mean. A few gauges can agree better than that only by chance. */
  private readonly leastError: number;
  /** Of each scored gauge among the scored. */
  private readonly places: Map<number, number>;
  private readonly observed: number[][];
  private readonly tallies: Map<Technique, Tally>;

  constructor(folds: Folds, techniques: Technique[], estimates: BlindEstimates[], private readonly confidence: number) {
    const { grid } = folds.settings, gauges = folds.scored.map((i) => folds.gauges[i]);
    this.places = new Map(folds.scored.map((gauge, place) => [gauge, place]));
    this.grid = grid;
    this.leastError = mean(gauges.map(({ sd, mean, n }) => (sd / mean) ** 2 / n));
    this.observed = observedLogs(gauges, grid);
    const trialsOf = (k: number): Trials =>
      estimates.map(({ [k]: estimate }, i) =>
        estimate && { ...estimate, errors: estimate.floods.map((flood, t) => Math.log(flood) - this.observed[i][t]) }
      );
    this.tallies = new Map(techniques.map((technique, k) => [technique, new Tally(trialsOf(k), grid)]));
    this.ranked = techniques.toSorted((a, b) => this.tallies.get(a)!.loss() - this.tallies.get(b)!.loss());
  }

  /** At each gauge, the technique that did best at the others. */
  private tallyOfChoice(among: Technique[]): Tally {
    const tallies = among.map((technique) => this.tallies.get(technique)!);
    const bestFor = (i: number): Tally => tallies[indexOfLeast(tallies.map((tally) => tally.loss(i)))];
    return new Tally(this.observed.map((_, i) => bestFor(i).trials[i]), this.grid);
  }

  /**
   * `undefined` when too few gauges were scored. The best of many looks better than it is, so a technique that was
   * chosen `among` others takes the errors of that choice where they are larger.
   */
  errorsOf(technique: Technique, among?: Technique[]): BlindErrors | undefined {
    const tally = this.tallies.get(technique)!;
    if (tally.counts.some((count) => count < FEWEST_SCORED)) return undefined;
    const choice = among ? this.tallyOfChoice(among) : tally;
    const correlations = this.grid.map((_, t) => {
      const both = tally.trials.flatMap((trial) =>
        trial && !Number.isNaN(trial.errors[0] + trial.errors[t]) ? [trial.errors] : []
      );
      const [first, later] = [0, t].map((k) => both.map((errors) => errors[k]));
      return sum(first.map((error, i) => error * later[i])) / Math.sqrt(squares(first) * squares(later)) || 0;
    });
    const meanSquares = this.grid.map((_, t) =>
      Math.max(tally.meanSquare(t), choice.meanSquare(t) || 0, this.leastError)
    );
    return { meanSquares, correlations, counts: tally.counts, indexVariance: tally.indexVariance() };
  }

  private score(name: Pick<Score, "method" | "pooling" | "rank">, tally: Tally, periods: number[]): Score[] {
    return periods.flatMap((returnPeriod) => {
      const t = this.grid.indexOf(returnPeriod);
      if (!(tally.counts[t] >= 2)) return [];
      const covered = tally.trials.filter((trial, i) =>
        trial && Math.abs(trial.errors[t]) <= tally.halfWidth(i, t, this.confidence)
      );
      return {
        ...name,
        returnPeriod,
        factorialError: Math.exp(Math.sqrt(tally.meanSquare(t))),
        bias: Math.expm1(mean(scored(tally.trials, t))),
        coverage: covered.length / tally.counts[t],
        gauges: tally.counts[t],
        failures: tally.failures,
      };
    });
  }

  /** At the periods asked for and those of the ranking. `among` adds the rows of the blind choice among those. */
  scores(periods: number[], among?: Technique[]): Score[] {
    const shown = this.grid.filter((period) => periods.includes(period) || RANKING_PERIODS.includes(period));
    const rows = this.ranked.flatMap((technique, i) =>
      this.score({ ...technique, rank: i + 1 }, this.tallies.get(technique)!, shown)
    );
    return among
      ? [...rows, ...this.score({ method: "auto", pooling: "auto" }, this.tallyOfChoice(among), shown)]
      : rows;
  }

  /** A gauge's blind estimates at the periods of the ranking. */
  blindAt(technique: Technique, index: number): GaugeReport["blind"] {
    const [tally, gauge] = [this.tallies.get(technique)!, this.places.get(index)];
    if (gauge === undefined) return [];
    return RANKING_PERIODS.flatMap((returnPeriod) => {
      const t = this.grid.indexOf(returnPeriod);
      const log = this.observed[gauge][t] + (tally.trials[gauge]?.errors[t] ?? NaN);
      const half = Number.isNaN(log) ? NaN : tally.halfWidth(gauge, t, this.confidence);
      if (!Number.isFinite(Math.exp(log + half))) return [];
      const [observed, value, lower, upper] = [this.observed[gauge][t], log, log - half, log + half].map(Math.exp);
      return { returnPeriod, observed, value, lower, upper };
    });
  }
}
