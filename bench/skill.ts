/** The design flood on rivers that its priors have not seen. docs/validation.md describes each test. */
import { existsSync } from "node:fs";
import { sinaloa } from "../tests/support/data.ts";
import { drawFrom, uniforms } from "../tests/support/random.ts";
import { projectFile } from "../tests/support/run.ts";
import { ascending, mean, median } from "../ts/core/numbers.ts";
import { blendOf, type Priors } from "../ts/hydrology/frequency/blend.ts";
import { analyse, analyseSites, type Curve, designFloods, lmoments, quantiles } from "../ts/mod.ts";
import HELD_OUT from "./held-out-priors.json" with { type: "json" };
import { type LongRecord, longRecords, RECORDS } from "./long-records.ts";
import { type Measurement } from "./measure.ts";

const PERIODS = [100, 10];
const FEWEST_YEARS = 50;
const FLASHY_LCV = 0.4;

/** Whether the value at an index is fitted, for each fit of a record. The others are scored. */
type Splits = ((index: number) => boolean)[];
const alternate = (years: number): Splits => [0, 1].map((half) => (i) => i < 2 * years && i % 2 === half);

const METHODS = {
  blend(values: number[], { region }: LongRecord): number[] | undefined {
    const priors = (HELD_OUT as Record<string, Priors>)[region];
    const options = { periods: PERIODS, confidence: 0.9, resamples: 0, seed: 1, priors };
    return blendOf({ rising: ascending(values), intervals: [], zeroShare: 0 }, options)?.quantiles.map((own) =>
      own.value
    );
  },
  selected(values: number[]): number[] | undefined {
    const [gauge] = analyseSites([{ site: "", values }], { periods: PERIODS, resamples: 0 }).sites;
    return gauge?.selected.quantiles.map(({ value }) => value);
  },
};

interface Score {
  exceeded: number[];
  loss: number;
  /** ln of the ratio of the two fits' 100-year floods. */
  gap: number;
}

function scoreOf(record: LongRecord, splits: Splits, method: keyof typeof METHODS): Score {
  const fits = splits.map((isFitted) => {
    const floods = METHODS[method](record.values.filter((_, i) => isFitted(i)), record);
    if (!floods) throw new Error(`No ${method} for a record of ${record.region}`);
    return { floods, scored: record.values.filter((_, i) => !isFitted(i)) };
  });
  const over = (figure: (value: number, floods: number[]) => number): number =>
    mean(fits.map(({ floods, scored }) => mean(scored.map((value) => figure(value, floods)))));
  return {
    exceeded: PERIODS.map((_, t) => over((value, floods) => Number(value > floods[t]))),
    loss: over((value, [flood]) => Math.max(0.99 * Math.log(value / flood), -0.01 * Math.log(value / flood))),
    gap: Math.log(fits[0].floods[0] / fits.at(-1)!.floods[0]),
  };
}

function isFlashy({ rain, values }: LongRecord): boolean {
  const { l1, l2 } = lmoments(values);
  return !rain && l2 / l1 > FLASHY_LCV;
}

/** With the aims of each for fits of 25 years: the least and the most exceeded in percent, and the most of `halves`. */
const GROUPS: [string, (record: LongRecord) => boolean, number[]][] = [
  ["all rivers", ({ rain }) => !rain, [0.85, 1.15, 1.5]],
  ["flashy rivers", isFlashy, [0.8, 1.3, 1.75]],
  ["rain", ({ rain }) => rain, [0.8, 1.3, 1.3]],
];
const MOST_LOSS = 0.93;

function* blindTest(title: string, records: LongRecord[], splits: Splits, aimed = false): Generator<Measurement> {
  const scores = records.map((record) => ({
    record,
    blend: scoreOf(record, splits, "blend"),
    selected: scoreOf(record, splits, "selected"),
  }));
  for (const [group, belongs, [least, most, mostHalves]] of GROUPS) {
    const own = scores.filter(({ record }) => belongs(record));
    for (const method of own.length > 0 ? ["blend", "selected"] as const : []) {
      const [at100, at10] = PERIODS.map((_, t) => 100 * mean(own.map((score) => score[method].exceeded[t])));
      const loss = mean(own.map((score) => score[method].loss)) / mean(own.map(({ selected }) => selected.loss));
      const halves = Math.exp(Math.sqrt(mean(own.map((score) => score[method].gap ** 2))));
      yield {
        name: `${title}, ${own.length} ${group}, ${method}`,
        measured: `exceeded ${at100.toFixed(2)}%, loss ${loss.toFixed(3)}, ` +
          `${splits.length > 1 ? `halves ${halves.toFixed(2)}, ` : ""}10-year flood exceeded ${at10.toFixed(1)}%`,
        ...aimed && method === "blend" && {
          target: `${least}-${most}%, ${MOST_LOSS}, ${mostHalves}, 9-11.5%`,
          met: at100 >= least && at100 <= most && loss <= MOST_LOSS && halves <= mostHalves && at10 >= 9 &&
            at10 <= 11.5,
        },
      };
    }
  }
}

function* blindTests(): Generator<Measurement> {
  if (!existsSync(RECORDS)) return yield { name: "The blind test", measured: `skipped: it needs ${RECORDS}` };
  const long = longRecords().filter(({ values }) => values.length >= FEWEST_YEARS && !values.includes(0));
  yield* blindTest("25 years", long, alternate(25), true);
  // The method's form was chosen on the other half alone.
  const unseen = [...Map.groupBy(long, ({ set }) => set).values()].flatMap((own) => own.filter((_, i) => i % 2 === 1));
  yield* blindTest("25 years, every second gauge", unseen, alternate(25));
  yield* blindTest("10 years", long, alternate(10));
  yield* blindTest("40 years", long.filter(({ values }) => values.length >= 80), alternate(40));
  yield* blindTest("the first 25 years", long, [(i) => i < 25]);
}

const shaped = (distribution: "gev" | "glo", scale: number, shape: number): Curve => {
  return { distribution, parameters: { location: 500, scale, shape } };
};

/** None of these was looked at while the method was shaped. */
const PARENTS: Record<string, Curve> = {
  "Gumbel": { distribution: "gumbel", parameters: { location: 600, scale: 200 } },
  "GEV, shape 0.15 (bounded)": shaped("gev", 150, 0.15),
  "GEV, shape -0.15": shaped("gev", 200, -0.15),
  "GEV, shape -0.4 (heavy)": shaped("gev", 220, -0.4),
  "Generalized logistic": shaped("glo", 100, -0.25),
  "Pearson III": { distribution: "pearson3", parameters: { mean: 900, sd: 400, skew: 1.2 } },
  "Lognormal": { distribution: "lognormal", parameters: { logMean: 6, logSd: 0.7 } },
  "Log-Pearson III": { distribution: "logpearson3", parameters: { logMean: 6, logSd: 1, logSkew: -0.3 } },
  "Two-population Gumbel": {
    distribution: "gumbel2",
    parameters: { share: 0.85, location1: 500, scale1: 150, location2: 1500, scale2: 600 },
  },
};
const SAMPLES = 1000;

function* coverage(years: number): Generator<Measurement> {
  const shares: number[] = [];
  for (const [name, parent] of Object.entries(PARENTS)) {
    const [[truth], uniform] = [quantiles(parent, [0.99]), uniforms(years)];
    const found = Array.from({ length: SAMPLES }, () => {
      const values = drawFrom(parent, years, uniform).map((value) => Math.max(value, 0));
      return designFloods(values, { periods: [100] }).quantiles[0];
    });
    const held = 100 * mean(found.map(({ lower, upper }) => Number(lower! <= truth && truth <= upper!)));
    const low = 100 * mean(found.map(({ upper }) => Number(upper! < truth)));
    shares.push(held);
    const measured = `${held.toFixed(0)}%, and too low in ${low.toFixed(0)}%`;
    yield { name: `90% limits, ${years} years, ${name}`, measured, target: "80% or more", met: held >= 80 };
  }
  const average = mean(shares), met = average >= 86 && average <= 94;
  yield { name: `90% limits, ${years} years, on average`, measured: `${average.toFixed(1)}%`, target: "86-94%", met };
}

function* steadiness(): Generator<Measurement> {
  const usable = sinaloa().filter(({ values }) => values.length >= 5);
  const ranges = usable.map(({ values }) => {
    const floods = Array.from(
      { length: 10 },
      (_, seed) => designFloods(values, { periods: [100], seed }).quantiles[0].value,
    );
    return 100 * (Math.max(...floods) / Math.min(...floods) - 1);
  });
  yield {
    name: `Range of the 100-year flood over ten seeds, ${usable.length} Sinaloa gauges`,
    measured: `median ${median(ranges).toFixed(2)}%, largest ${Math.max(...ranges).toFixed(2)}%`,
    target: "under 1%",
    met: Math.max(...ranges) < 1,
  };
}

async function* againstEnvelope(): AsyncGenerator<Measurement> {
  const bounds = await analyse("bounded", [], { envelope: projectFile("examples/sinaloa/envelope.csv") });
  for (const gauge of analyseSites(sinaloa(), { periods: [1000, 10_000], resamples: 0 }).sites) {
    const bound = bounds.sites.find(({ site }) => site === gauge.site);
    if (!bound) continue;
    const [blend, fit] = [gauge.design, gauge.selected].map((own) =>
      own.quantiles.map(({ value }) => Math.round(value))
    );
    const measured = `blend ${blend.join(" and ")}, selected fit ${fit.join(" and ")}, envelope ${
      Math.round(bound.limit)
    }`;
    yield { name: `1,000 and 10,000 years, ${gauge.site} (${gauge.n} years)`, measured };
  }
}

export async function* benchmarks(): AsyncGenerator<Measurement> {
  yield* steadiness();
  yield* blindTests();
  for (const years of [25, 50]) yield* coverage(years);
  yield* againstEnvelope();
}
