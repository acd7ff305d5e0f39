/** Brings each step's floods to the outlet and to one unit, and sets them side by side. */
import { InputError } from "../../core/notice.ts";
import { factorBetween } from "../../core/units.ts";
import type { RunoffResult } from "../../hydrology/runoff/result.ts";
import { SMALL_BASIN_KM2 } from "../../hydrology/runoff/review.ts";
import type { Comparison, Omission, Route } from "./result.ts";
import type { Runner } from "./runner.ts";
import { FLOW_UNIT, type RouteName, ROUTES, type Steps } from "./steps.ts";
import { notice, refuse } from "./words.ts";

/** Areas this close are taken for the same place. */
const SAME_AREA = 0.05;
/** The outlet's area over the gauge's, within which a flood is carried along a river. */
const TRANSFER = { least: 0.5, most: 1.5 };

export interface Areas {
  outletKm2?: number;
  gaugeKm2?: number;
  /** Of flood against area. */
  exponent?: number;
}

function transferFactor({ outletKm2, gaugeKm2, exponent }: Areas): number {
  if (gaugeKm2 === undefined) return 1;
  if (outletKm2 === undefined) refuse("study-needs-area");
  const ratio = outletKm2 / gaugeKm2;
  if (ratio < TRANSFER.least || ratio > TRANSFER.most) refuse("study-gauge-too-far", gaugeKm2, outletKm2);
  if (exponent !== undefined) return ratio ** exponent;
  return Math.abs(ratio - 1) <= SAME_AREA ? 1 : refuse("study-exponent-needed", gaugeKm2, outletKm2);
}

function routeOf(route: keyof typeof ROUTES, steps: Steps, areas: Areas): Route {
  const { source, floods } = ROUTES[route];
  const { quantiles, unit, areaKm2 } = floods(steps as Required<Steps>);
  const { outletKm2 } = areas;
  if (source === "rain" && outletKm2 && Math.abs(areaKm2! / outletKm2 - 1) > SAME_AREA) {
    refuse("study-reaches-area", areaKm2!, outletKm2);
  }
  if (quantiles.length === 0) refuse("study-no-estimate", "");
  const conversion = factorBetween(unit ?? "", FLOW_UNIT) ??
    refuse("study-unit", unit, source === "record" ? "site" : "region");
  const areaFactor = source === "record" ? transferFactor(areas) : 1;
  const factor = conversion * areaFactor;
  const scaled = quantiles.map(({ returnPeriod, value, lower, upper }) => ({
    returnPeriod,
    value: factor * value,
    ...lower !== undefined && upper !== undefined && { lower: factor * lower, upper: factor * upper },
  }));
  return { route, source, flow: source === "rain" ? "direct" : "total", areaFactor, quantiles: scaled };
}

/** They share the distributed model's rain and outlet. The rational formula, which nobody asked for, must be in range. */
function withOtherMethods(distributed: Route, { methods, reaches }: RunoffResult): Route[] {
  const isLarge = reaches.some(({ areaKm2 }) => areaKm2 > SMALL_BASIN_KM2);
  return methods.filter(({ method }) => method !== "rational" || !isLarge).map(({ method, quantiles }) =>
    method === "distributed" ? distributed : { ...distributed, route: method, quantiles }
  );
}

export function routesOf(runner: Runner, areas: Areas): Route[] {
  const routes = (Object.keys(ROUTES) as (keyof typeof ROUTES)[]).filter((route) => runner.steps[route]).flatMap(
    (route) => {
      try {
        const own = routeOf(route, runner.steps, areas);
        return route === "runoff" ? withOtherMethods(own, runner.steps.runoff!) : own;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        runner.omit(route, "not-compared", error.notice);
        return [];
      }
    },
  );
  const gauged = routes.find(({ source }) => source === "record");
  if (gauged && areas.gaugeKm2 === undefined) runner.notices.push(notice("study-gauge-at-outlet"));
  if (gauged && gauged.areaFactor !== 1) {
    const { gaugeKm2, outletKm2, exponent } = areas;
    runner.notices.push(notice("study-gauge-transferred", gaugeKm2!, outletKm2!, exponent!, gauged.areaFactor));
  }
  return routes;
}

/** Whether it may have cost a route. A step that only feeds others and was not run is of little interest. */
export function costsARoute({ step, status }: Omission): boolean {
  return step in ROUTES || status === "failed";
}

/** There is no mean: routes share data and assumptions, so one would look surer than it is. */
export function compare(all: Route[], periods: number[]): Comparison[] {
  return periods.flatMap((returnPeriod) => {
    const routes = all.flatMap(({ route, quantiles }) =>
      quantiles.flatMap(({ returnPeriod: period, ...flood }) => period === returnPeriod ? [{ route, ...flood }] : [])
    );
    if (routes.length === 0) return [];
    const values = routes.map(({ value }) => value);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const limited = routes.filter(({ lower }) => lower !== undefined);
    const disjointPairs = limited.flatMap((a, i) =>
      limited.slice(i + 1).filter((b) => a.upper! < b.lower! || b.upper! < a.lower!)
        .map((b): [RouteName, RouteName] => [a.route, b.route])
    );
    const spread = routes.length > 1 && least > 0 ? most / least : null;
    const limitsDisjoint = limited.length > 1 ? disjointPairs.length > 0 : null;
    return [{ returnPeriod, routes, least, most, spread, limitsDisjoint, disjointPairs }];
  });
}
