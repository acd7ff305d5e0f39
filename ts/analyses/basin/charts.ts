import { crsName } from "../../geo/crs-name.ts";
import type { Language } from "../../core/notice.ts";
import { ascending } from "../../core/numbers.ts";
import { bottomRight } from "../../geo/grid.ts";
import type { BasinResult, Delineated } from "../../hydrology/terrain/result.ts";
import type { Axis, Layer, Point } from "../../report/chart.ts";
import type { Figure } from "../../report/document.ts";
import { basinsOf } from "./csv.ts";
import { wordsIn } from "./words.ts";

/** In pixels: the first order, and the most that the highest gets. */
const CHANNEL_WIDTH = { least: 0.7, most: 2.8, step: 0.7 };

export function mapFigure(result: BasinResult, lang: Language): Figure {
  const words = wordsIn(lang);
  const { relief, dem: { geographic } } = result;
  const [right, bottom] = bottomRight(relief);
  const basins = basinsOf(result);
  const divides = basins.map(({ site, outline }): Layer => ({
    kind: "polygons",
    name: words.divide,
    role: "alert",
    hint: site,
    points: outline.flat().flatMap((vertices, ring) => vertices.map(([x, y]) => ({ x, y, ring }))),
  }));
  const outlets = basins.map(({ site, outlet: { x, y } }) => ({ x, y, [basins.length > 1 ? "label" : "hint"]: site }));
  const corners: [Point, Point] = [{ x: relief.left, y: relief.top }, { x: right, y: bottom }];
  return {
    kind: "figure",
    title: words.map,
    note: `${words.mapNote} ${words.system(crsName(result.dem.crs))}`,
    chart: {
      x: { label: geographic ? words.longitude : words.easting },
      y: { label: geographic ? words.latitude : words.northing },
      aspect: geographic ? Math.cos((relief.top + bottom) / 2 * Math.PI / 180) : 1,
      layers: [
        { kind: "image", role: "muted", points: corners, columns: relief.width, shades: relief.shades },
        ...divides,
        ...channelLayers(basins.flatMap(({ channels }) => channels), lang),
        { kind: "points", name: words.outlet, role: "alert", points: outlets },
      ],
    },
  };
}

/** One broken line an order, however many reaches it has. */
function channelLayers(channels: Delineated["channels"], lang: Language): Layer[] {
  const orders = ascending([...new Set(channels.map(({ order }) => order))]);
  const { least, most, step } = CHANNEL_WIDTH;
  return orders.map((order, i) => ({
    kind: "line",
    name: wordsIn(lang).channelOrder(order),
    role: "main",
    width: orders.length === 1 ? least + step : least + i * Math.min(step, (most - least) / (orders.length - 1)),
    points: channels.filter((channel) => channel.order === order)
      .flatMap(({ line }) => [...line.map(([x, y]) => ({ x, y })), { x: NaN, y: NaN }]),
  }));
}

/** The ground's elevation against `x`, with a dashed line to compare it with. */
function elevationFigure(title: string, x: Axis, ground: Point[], name: string, line: Point[], lang: Language): Figure {
  const words = wordsIn(lang);
  const layers: Layer[] = [
    { kind: "line", name: words.ground, role: "main", points: ground },
    { kind: "line", name, role: "data", dashed: true, points: line },
  ];
  return { kind: "figure", title, chart: { small: true, x, y: { label: words.elevation }, layers } };
}

export function profileFigure({ profile, basin }: Delineated, lang: Language): Figure {
  const words = wordsIn(lang);
  const ground = profile.map(({ distanceKm, elevationM }) => ({ x: distanceKm, y: elevationM }));
  const even = [0, basin.lengthKm].map((x) => ({ x, y: ground[0].y + 1000 * x * basin.channelSlope }));
  return elevationFigure(words.profile, { label: words.distance }, ground, words.evenSlope, even, lang);
}

export function hypsometryFigure({ basin }: Delineated, lang: Language): Figure {
  const words = wordsIn(lang);
  const curve = basin.hypsometry.map(({ elevationM, shareAbove }) => ({ x: 100 * shareAbove, y: elevationM }));
  const mean = [0, 100].map((x) => ({ x, y: basin.elevationM }));
  const axis: Axis = { label: words.shareAbove, domain: [0, 100] };
  return elevationFigure(words.hypsometry, axis, curve, words.descriptors.elevationM, mean, lang);
}
