/** The flood and the hydrographs at the lower end of every reach. */
import type { Notice } from "../../core/notice.ts";
import type { Quantile } from "../../core/quantile.ts";
import type { Catchment } from "./catchment.ts";
import { quantilesOf, tabulate } from "./depths.ts";
import { inRowOrder, type Link, linkNamed, outletsOf, spanOf } from "./network.ts";
import type { RunoffOptions } from "./options.ts";
import type { ReachFlood } from "./result.ts";
import { muskingumCunge } from "./muskingum-cunge.ts";
import { muskingumPeaks } from "./muskingum.ts";
import { routedPeaks } from "./routing.ts";
import { feeding, GROUP_WIDTH, needsGrouping, sourceOf } from "./sources.ts";
import { Triangles } from "./triangles.ts";
import { notice, refuse } from "./words.ts";

const MOST_HYDROGRAPHS = 500;

function withHydrographs(links: Link[], ids: string[] = []): Set<Link> {
  const all = ids.length === 1 && ids[0] === "all";
  const count = all ? links.length : ids.length;
  if (count > MOST_HYDROGRAPHS) refuse("runoff-too-many-hydrographs", count, MOST_HYDROGRAPHS);
  return new Set(all ? links : [...outletsOf(links), ...ids.map((id) => linkNamed(links, id))]);
}

/** In the order of the table. */
export function reachFloods(
  links: Link[],
  { models, weights, coefficients, reduction }: Catchment,
  options: RunoffOptions,
  notices: Notice[],
): ReachFlood[] {
  const { periods } = options;
  const drawn = withHydrographs(links, options.hydrographs);
  const depths = tabulate(models, periods, spanOf(links), notices);
  const own = inRowOrder(links)
    .map((link, row) => sourceOf(link, coefficients[row], weights[row]));
  const grouping = needsGrouping(links);
  if (grouping) notices.push(notice("runoff-grouped", GROUP_WIDTH));
  const reduced = (peaks: ArrayLike<number>, factors: number[]): Quantile[] =>
    quantilesOf(Array.from(peaks, (peak, column) => peak * factors[column % periods.length]), periods);
  const triangles = new Triangles(depths, links.length);
  const floods: ReachFlood[] = new Array(links.length);
  for (const [link, sources] of feeding(links, own, grouping)) {
    const { reach: { id, downstream }, row, areaKm2, concentrationMin } = link;
    const factors = reduction(areaKm2);
    const quantiles = reduced(triangles.lay(sources, link).highest(), factors);
    floods[row] = { id, downstream, areaKm2, concentrationMin, quantiles };
    if (!drawn.has(link)) continue;
    floods[row].hydrographs = triangles.hydrographs().map(({ minutes, flows }, t) => ({
      returnPeriod: periods[t],
      minutes,
      flows: flows.map((flow) => factors[t] * flow),
    }));
  }
  if (options.routing === "none") return floods;
  const cunge = options.routing === "muskingum-cunge" && muskingumCunge(links, floods, options, notices);
  const routed = cunge
    ? routedPeaks(links, own, tabulate(models, periods, cunge.span, notices), cunge)
    : muskingumPeaks(links, own, depths);
  for (const link of links) floods[link.row].routed = reduced(routed[link.row], reduction(link.areaKm2));
  return floods;
}
