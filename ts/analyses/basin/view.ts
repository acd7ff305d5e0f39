/** A delineation as people see it: the area and where the outlet went, then the map and what was measured on it. */
import { texFigure } from "../shared/views/equations.ts";
import { figure } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { BasinResult, Delineated, Spot } from "../../hydrology/terrain/result.ts";
import { type Block, main, type Paragraph, paragraph, section, type View } from "../../report/document.ts";
import { hypsometryFigure, mapFigure, profileFigure } from "./charts.ts";
import { basinsOf, tidyTables } from "./csv.ts";
import { concentrationTable, coverTables, descriptorTable, overviewTable, reachTable } from "./tables.ts";
import { wordsIn } from "./words.ts";

const MOST = { terminalRows: 20, reportRows: 300, detailedBasins: 20, reachesOfSeveral: 30 };

export const basinView: View<BasinResult> = {
  summary(result, lang) {
    const tables = basinsOf(result).length > 1 ? [] : [descriptorTable(result, lang), concentrationTable(result, lang)];
    return [...answer(result, MOST.terminalRows, lang), ...tables];
  },
  report(result, lang) {
    return [
      ...answer(result, MOST.reportRows, lang),
      ...section(wordsIn(lang).mapTitle, [main(mapFigure(result, lang))]),
      ...details(result, lang),
      ...section(wordsIn(lang).methodsTitle, method(result, lang), "method"),
    ];
  },
  tables: tidyTables,
};

function answer(result: BasinResult, mostRows: number, lang: Language): Block[] {
  const words = wordsIn(lang);
  const basins = basinsOf(result);
  const items = result.skipped.slice(0, mostRows).map(({ site, reason }) => `${site}: ${reason}`);
  if (result.skipped.length > mostRows) items.push(words.moreRows(result.skipped.length - mostRows));
  const skipped: Block[] = items.length > 0 ? [{ kind: "list", title: words.skipped, items, tone: "warning" }] : [];
  if (basins.length === 1) {
    return [{ ...areaAndMove(result, lang), lead: true }, whereabouts(result, result, lang), ...skipped];
  }
  const areas = basins.map(({ basin }) => basin.areaKm2);
  const moved = Math.ceil(Math.max(...basins.map(({ outlet }) => outlet.movedM)));
  const text = words.answerMany(basins.length, figure(Math.min(...areas)), figure(Math.max(...areas)), figure(moved));
  return [{ kind: "paragraph", lead: true, text }, overviewTable(basins, mostRows, lang), ...skipped];
}

function areaAndMove({ basin, outlet: { movedM } }: Delineated, lang: Language): Paragraph {
  const words = wordsIn(lang);
  const metres = Number(movedM.toFixed(1));
  const moved = metres > 0 ? words.moved(figure(metres, 3)) : words.notMoved;
  return paragraph((basin.cut ? words.answerCut : words.answer)(figure(basin.areaKm2), moved));
}

function whereabouts({ outlet, basin, reaches }: Delineated, result: BasinResult, lang: Language): Paragraph {
  const words = wordsIn(lang);
  return paragraph([
    words.outletAt(spotText(outlet, result), figure(outlet.elevationM)),
    words.centroid(spotText(basin.centroid, result)),
    words.network(reaches.length, figure(result.channelAreaKm2)),
  ].join(" "));
}

function spotText({ x, y, lat, lon }: Spot, { dem }: BasinResult): string {
  const degrees = (north: number, east: number): string => `lat ${north.toFixed(5)}°, lon ${east.toFixed(5)}°`;
  if (dem.geographic) return degrees(lat ?? y, lon ?? x);
  return `x ${x.toFixed(1)}, y ${y.toFixed(1)}${lat === undefined ? "" : ` (${degrees(lat, lon!)})`}`;
}

function kirpichEquation(
  { basin: { lengthKm, channelSlope, concentrationMin: { kirpich } } }: Delineated,
  lang: Language,
): Block[] {
  if (kirpich === null) return [];
  const { concentration, kirpichNote } = wordsIn(lang);
  const [length, slope, minutes] = [1000 * lengthKm, channelSlope, kirpich].map((value) => texFigure(value, 4));
  const tex = String
    .raw`t_c=0.0195\,L^{0.77}S^{-0.385}=0.0195\times{${length}}^{0.77}\times{${slope}}^{-0.385}=${minutes}\ \text{min}`;
  return [{ kind: "equation", main: true, title: concentration, tex, note: kirpichNote }];
}

function details(result: BasinResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const basins = basinsOf(result);
  const measures = (own: Delineated, mostReaches: number): Block[] => [
    main(descriptorTable(own, lang)),
    ...kirpichEquation(own, lang),
    profileFigure(own, lang),
    hypsometryFigure(own, lang),
    concentrationTable(own, lang),
    ...coverTables(own, MOST.reportRows, lang),
    reachTable(own, mostReaches, lang),
  ];
  if (basins.length === 1) return section(words.basinTitle, measures(result, MOST.reportRows));
  const sections = basins.slice(0, MOST.detailedBasins).flatMap((own) =>
    section(own.site, [areaAndMove(own, lang), whereabouts(own, result, lang), ...measures(own, MOST.reachesOfSeveral)])
  );
  const more = basins.length - sections.length;
  return more > 0 ? [...sections, paragraph(words.moreBasins(more))] : sections;
}

function method({ dem, fill, channelAreaKm2 }: BasinResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const cell = [dem.cellWidth, dem.cellHeight].map((side) => dem.geographic ? `${figure(3600 * side)}″` : figure(side));
  const grid = words.dem(dem.width, dem.height, cell.join(" × "));
  const filled = words.filled(fill.cells, figure(fill.depthMax));
  return [`${grid} ${filled}`, words.method(figure(channelAreaKm2))].map(paragraph);
}
