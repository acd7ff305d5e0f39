// Regions whose gauges have their own distributions and share their years' weather (Hosking and Wallis 1997, 6.4).
import { Summary } from "../enums";
import { normalCdf, normalQuantile } from "../math/normal";
import { uniform } from "../math/random";
import { scratch, Vec } from "../memory";
import { LANES, Lanes } from "../math/lanes";
import { drawBits, ROW, seedLanes, storeLmoments } from "./lanes";
import { sortFalling, sortingNetwork } from "../math/network";
import { longest, summariseRegion } from "./summary";
import { Grid } from "./table";

const TAIL_SHIFT = 18;
/** Tail probabilities, times 2^32. */
const TAILS = new Grid(1, 2147483648, TAIL_SHIFT);
// Normal scores from -6 to 6 are moved into one octave, where the pieces are evenly 1/32 wide.
const CENTRE: f32 = 24;
const SCORE_SHIFT = 14;
const SCORES = new Grid(CENTRE - 6, CENTRE + 6, SCORE_SHIFT);

/** The probabilities at the knots, which every `scoreTable` takes. */
export function scoreProbabilities(): Vec {
  return SCORES.map((knot: f64): f64 => normalCdf(knot - CENTRE));
}

/** The table of a curve over its mean, by normal score. It lasts until the caller releases its memory. */
export function scaledScoreTable(id: i32, p: Vec, probabilities: Vec, mean: f64): i32 {
  return SCORES.tabulateExcess(id, p, probabilities, mean);
}

export function scoreTable(id: i32, p: Vec, probabilities: Vec): i32 {
  return scaledScoreTable(id, p, probabilities, 1);
}

/** The quantile that the simulation takes for a probability. */
export function scoreTableQuantile(table: i32, probability: f64): f64 {
  const score = min(max(<f32> normalQuantile(probability) + CENTRE, SCORES.first), SCORES.last);
  return 1 + <f64> f32x4.extract_lane(Grid.lookUp(i32x4.splat(table), f32x4.splat(score), SCORE_SHIFT), 0);
}

/** Turns random bits into standard normal variates: the top bit is the sign, and the rest the tail probability. */
function toNormals(x: Lanes, n: i32, table: i32): void {
  const origins = i32x4.splat(table), least = f32x4.splat(TAILS.first);
  for (let i = 0; i < n; i++) {
    const tail = f32x4.abs(x[i]);
    const size = Grid.lookUp(origins, i32x4.max_s(f32x4.convert_i32x4_s(tail), least), TAIL_SHIFT);
    x[i] = v128.xor(size, v128.xor(x[i], tail));
  }
}

/** A simulated region, and the last four replicates drawn from it. All of it lies in scratch memory. */
@unmanaged
export class Region {
  sites!: i32;
  lengths!: Vec;
  /** For every value, gauge after gauge, the index of its year. */
  years!: Vec;
  yearCount!: i32;
  /** Between the normal scores of any two gauges in one year; from 0 to 1. */
  correlation!: f64;
  tables!: Vec;
  curveCount!: i32;
  /** For each gauge the index of its curve, or -1 to take any curve afresh in each replicate. */
  assigned!: Vec;
  networks!: Vec;
  normals!: i32;
  weather!: Lanes;
  sample!: Lanes;
  /** By lane and gauge: the L-moments of the sample, and the index of the curve that it came from. */
  rows!: Vec;
  curves!: Vec;
  /** If given, the rows of the Cholesky factor of a correlation matrix, which stands in for `correlation`. */
  loadings: Vec | null = null;
  /** Deals the curves out afresh in each replicate, one to a gauge. */
  shuffled!: bool;
  /** If given, where every value is kept as its excess over 1, gauge after gauge. */
  kept: Lanes | null = null;

  /** The gauges' rows in a block's next replicate. Replicates must be asked for in order, from 0. */
  replicate(index: i32): Vec {
    if (index % LANES == 0) this.draw();
    return this.rows.from(index % LANES * this.sites * ROW);
  }

  private draw(): void {
    const loadings = this.loadings;
    if (this.shuffled) this.deal();
    if (loadings) {
      drawBits(this.weather, this.sites * this.yearCount);
      toNormals(this.weather, this.sites * this.yearCount, this.normals);
    } else this.drawWeather();
    for (let site = 0, first = 0; site < this.sites; first += <i32> this.lengths[site++]) {
      if (loadings) this.mixScores(site, loadings);
      else this.drawScores(site, this.years.from(first));
      this.finishGauge(site, first);
    }
  }

  /** Fisher and Yates's shuffle, from the inside out. */
  private deal(): void {
    for (let lane = 0; lane < LANES; lane++) {
      const curves = this.curves.from(lane * this.sites);
      for (let site = 0; site < this.sites; site++) {
        const other = <i32> (uniform() * <f64> (site + 1));
        curves[site] = curves[other];
        curves[other] = this.assigned[site];
      }
    }
  }

  private drawWeather(): void {
    const weather = this.weather, shared = f32x4.splat(<f32> sqrt(this.correlation));
    drawBits(weather, this.yearCount);
    toNormals(weather, this.yearCount, this.normals);
    for (let i = 0; i < this.yearCount; i++) weather[i] = f32x4.add(f32x4.mul(weather[i], shared), f32x4.splat(CENTRE));
  }

  private drawScores(site: i32, years: Vec): void {
    const x = this.sample, weather = this.weather, n = <i32> this.lengths[site];
    const own = f32x4.splat(<f32> sqrt(1 - this.correlation));
    const least = f32x4.splat(SCORES.first), most = f32x4.splat(SCORES.last);
    drawBits(x, n);
    toNormals(x, n, this.normals);
    for (let i = 0; i < n; i++) {
      x[i] = i32x4.min_s(i32x4.max_s(f32x4.add(weather[<i32> years[i]], f32x4.mul(x[i], own)), least), most);
    }
  }

  /** Here the weather holds independent normals for every gauge, and all records start in year 0. */
  private mixScores(site: i32, loadings: Vec): void {
    const x = this.sample, weather = this.weather, n = <i32> this.lengths[site];
    const least = f32x4.splat(SCORES.first), most = f32x4.splat(SCORES.last);
    for (let i = 0; i < n; i++) x[i] = f32x4.splat(CENTRE);
    for (let other = 0; other <= site; other++) {
      const loading = f32x4.splat(<f32> loadings[site * (site + 1) / 2 + other]), first = other * this.yearCount;
      for (let i = 0; i < n; i++) x[i] = f32x4.add(x[i], f32x4.mul(weather[first + i], loading));
    }
    for (let i = 0; i < n; i++) x[i] = i32x4.min_s(i32x4.max_s(x[i], least), most);
  }

  /** From normal scores to values, and to their L-moments. */
  private finishGauge(site: i32, first: i32): void {
    const x = this.sample, kept = this.kept, n = <i32> this.lengths[site];
    sortFalling(x, <usize> this.networks[n]);
    const origins = i32x4(this.pick(site, 0), this.pick(site, 1), this.pick(site, 2), this.pick(site, 3));
    for (let i = 0; i < n; i++) x[i] = Grid.lookUp(origins, x[i], SCORE_SHIFT);
    if (kept) { for (let i = 0; i < n; i++) kept[first + i] = x[i]; }
    storeLmoments(x, n, this.rows.from(site * ROW), this.sites * ROW);
  }

  /** Settles a gauge's curve in one lane, and returns its table. */
  private pick(site: i32, lane: i32): i32 {
    if (this.shuffled) return <i32> this.tables[<i32> this.curves[lane * this.sites + site]];
    const curve = this.assigned[site] >= 0 ? this.assigned[site] : floor(uniform() * <f64> this.curveCount);
    this.curves[lane * this.sites + site] = curve;
    return <i32> this.tables[<i32> curve];
  }
}

export function newRegion(
  lengths: Vec,
  sites: i32,
  years: Vec,
  yearCount: i32,
  correlation: f64,
  tables: Vec,
  curveCount: i32,
  assigned: Vec,
): Region {
  const region = changetype<Region>(scratch((<i32> offsetof<Region>() + 7) / 8));
  const most = longest(lengths, sites);
  region.sites = sites;
  region.lengths = lengths;
  region.years = years;
  region.yearCount = yearCount;
  region.correlation = correlation;
  region.tables = tables;
  region.curveCount = curveCount;
  region.assigned = assigned;
  extendRegion(region, null, false, 0);
  region.normals = TAILS.tabulate(TAILS.map((tail: f64): f64 => normalQuantile(tail / 4294967296.0)));
  region.weather = Lanes.reserve(yearCount);
  region.sample = Lanes.reserve(most);
  region.rows = scratch(LANES * sites * ROW);
  region.curves = scratch(LANES * sites);
  region.networks = scratch(most + 1);
  region.networks.clear(most + 1);
  for (let site = 0; site < sites; site++) {
    const n = <i32> lengths[site];
    if (region.networks[n] == 0) region.networks[n] = <f64> sortingNetwork(n);
  }
  return region;
}

/** What only experiments ask of a region. `keptCount` is 0, or the number of all its values. */
export function extendRegion(region: Region, loadings: Vec | null, shuffled: bool, keptCount: i32): void {
  region.loadings = loadings;
  region.shuffled = shuffled;
  region.kept = keptCount > 0 ? Lanes.reserve(keptCount) : null;
  if (loadings) region.weather = Lanes.reserve(region.sites * region.yearCount);
}

/** Writes the summaries of one block of replicates. */
export function simulateCorrelated(region: Region, seed: u32, block: u32, count: i32, out: Vec): void {
  seedLanes(seed, block);
  for (let replicate = 0; replicate < count; replicate++) {
    summariseRegion(region.replicate(replicate), region.lengths, region.sites, out.from(replicate * Summary.SIZE));
  }
}
