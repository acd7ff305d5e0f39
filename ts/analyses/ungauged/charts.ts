/** The charts of the region's gauges. */
import { termName } from "../shared/names/names.ts";
import { figure } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import { ascending, mean } from "../../core/numbers.ts";
import { andrewsCurve } from "../../hydrology/ungauged/pooling/andrews.ts";
import { centroid } from "../../hydrology/ungauged/pooling/space.ts";
import type { GaugeReport, Place, UngaugedResult } from "../../hydrology/ungauged/result.ts";
import type { Layer, Point } from "../../report/chart.ts";
import type { Figure } from "../../report/document.ts";
import { fTestText, sentences } from "../shared/targets/parts.ts";
import { withUnit } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

/** Beyond so many, names show only on hover and Andrews curves give way to their groups' means. */
const FEW_GAUGES = 80;
const FEW_TARGETS = 8;
const CURVE_STEPS = 60;

export function regionFigures(result: UngaugedResult, lang: Language): Figure[] {
  return [...mapFigures(result, lang), areaFigure(result, lang), andrewsFigure(result, lang), cvFigure(result, lang)];
}

function named(site: string, labelled: boolean): Pick<Point, "label" | "hint"> {
  return labelled ? { label: site } : { hint: site };
}

/** The gauges as points: those in no target's group, those in one, and the flagged. */
function gaugeLayers(result: UngaugedResult, point: (gauge: GaugeReport) => Point, lang: Language): Layer[] {
  const words = wordsIn(lang);
  const pooled = new Set(result.targets.flatMap(({ group }) => group.gauges.map(({ site }) => site)));
  const sound = result.gauges.filter(({ flags }) => flags.length === 0);
  const members = sound.filter(({ site }) => pooled.size === 0 || pooled.has(site));
  const others = sound.filter(({ site }) => pooled.size > 0 && !pooled.has(site));
  const flagged = result.gauges.filter(({ flags }) => flags.length > 0);
  const membersName = others.length > 0 ? words.members : words.gaugesTitle;
  return [
    { kind: "points", name: words.otherGauges, role: "muted", points: others.map(point) },
    { kind: "points", name: membersName, role: "data", points: members.map(point) },
    { kind: "points", name: words.flagged, role: "alert", points: flagged.map(point) },
  ];
}

function mapFigures(result: UngaugedResult, lang: Language): Figure[] {
  const { gauges, targets, geographic } = result;
  if (!gauges.every(({ place }) => place)) return [];
  const words = wordsIn(lang);
  const at = ({ x, y }: Place): Point => geographic ? { x, y } : { x: x / 1000, y: y / 1000 };
  const labelled = gauges.length <= FEW_GAUGES;
  const gaugePoint = ({ site, place }: GaugeReport): Point => ({ ...at(place!), ...named(site, labelled) });
  const sites = targets.flatMap(({ site, place }) =>
    place ? [{ ...at(place), ...named(site, targets.length <= FEW_TARGETS) }] : []
  );
  return [{
    kind: "figure",
    title: words.map,
    chart: {
      aspect: geographic ? Math.cos(mean(gauges.map(({ place }) => place!.y)) * Math.PI / 180) : 1,
      x: { label: geographic ? words.longitude : words.labels.easting },
      y: { label: geographic ? words.latitude : words.labels.northing },
      layers: [
        ...gaugeLayers(result, gaugePoint, lang),
        { kind: "points", name: words.targets, role: "main", points: sites },
      ],
    },
  }];
}

function areaFigure(result: UngaugedResult, lang: Language): Figure {
  const words = wordsIn(lang);
  const { gauges, targets, unit, areaLaw: { coefficient, exponent } } = result;
  const areas = ascending(gauges.map(({ areaKm2 }) => areaKm2));
  const law = [areas[0], areas[areas.length - 1]].map((x) => ({ x, y: coefficient * x ** exponent }));
  const gaugePoint = ({ site, areaKm2, mean, flags }: GaugeReport): Point => (
    { x: areaKm2, y: mean, ...named(site, flags.length > 0 && gauges.length <= FEW_GAUGES) }
  );
  const sites = targets.flatMap(({ site, areaKm2, indexFlood }) =>
    indexFlood === undefined ? [] : [{ x: areaKm2, y: indexFlood, ...named(site, targets.length <= FEW_TARGETS) }]
  );
  return {
    kind: "figure",
    title: words.indexAgainstArea,
    note: words.areaLawNote,
    chart: {
      x: { label: words.columns.area, scale: "log" },
      y: { label: withUnit(words.labels.meanFlood, unit), scale: "log" },
      layers: [
        ...gaugeLayers(result, gaugePoint, lang),
        { kind: "line", name: `Q = ${figure(coefficient)} A^${figure(exponent, 3)}`, role: "main", points: law },
        { kind: "points", name: words.targets, role: "main", points: sites },
      ],
    },
  };
}

/** The items of each group, with the group's name. */
function grouped<Item>(items: Item[], groups: number[], lang: Language): { name: string; members: Item[] }[] {
  return ascending([...new Set(groups)]).map((group) => ({
    name: wordsIn(lang).groupName(group + 1),
    members: items.filter((_, i) => groups[i] === group),
  }));
}

function andrewsFigure({ andrews }: UngaugedResult, lang: Language): Figure {
  const words = wordsIn(lang);
  const angles = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => Math.PI * (2 * i / CURVE_STEPS - 1));
  const curve = (coefficients: number[]): Point[] => angles.map((t) => ({ x: t, y: andrewsCurve(coefficients, t) }));
  const many = andrews.coefficients.length > FEW_GAUGES;
  const gauges = grouped(andrews.coefficients, andrews.groups, lang).flatMap(({ name, members }) =>
    (many ? [centroid(members)] : members).map((own): Layer => ({ kind: "line", name, points: curve(own) }))
  );
  const shown = andrews.targets.length <= FEW_TARGETS ? andrews.targets : [];
  const sites = shown.map(({ site, coefficients }, i): Layer => {
    // Each name stands at its own angle, so that they do not collide.
    const labelled = Math.round(CURVE_STEPS * (i + 1) / (shown.length + 1));
    const points = curve(coefficients).map((point, step) => step === labelled ? { ...point, label: site } : point);
    return { kind: "line", name: words.targets, role: "main", points };
  });
  return {
    kind: "figure",
    title: words.andrews,
    note: sentences(
      words.andrewsNote(andrews.descriptors.map((name) => termName(name, lang))),
      many && words.andrewsMeans,
    ),
    chart: { x: { label: "t", domain: [-Math.PI, Math.PI] }, y: { label: "f(t)" }, layers: [...gauges, ...sites] },
  };
}

function cvFigure({ gauges, cvGroups: { groups, f, pValue }, unit }: UngaugedResult, lang: Language): Figure {
  const words = wordsIn(lang);
  const points = gauges.map(({ site, mean, areaKm2, cv }) => (
    { x: mean / areaKm2, y: cv, ...named(site, gauges.length <= FEW_GAUGES) }
  ));
  return {
    kind: "figure",
    title: words.cvPlot,
    note: f === null ? undefined : words.cvNote(fTestText(f, pValue)),
    chart: {
      x: { label: withUnit(words.labels.perArea, unit), scale: "log" },
      y: { label: "Cv", scale: "log" },
      layers: grouped(points, groups, lang).map(({ name, members }) => ({ kind: "points", name, points: members })),
    },
  };
}
