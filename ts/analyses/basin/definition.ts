import { type Notice, toWarning } from "../../core/notice.ts";
import type { Raster } from "../../core/raster.ts";
import type { InputFile } from "../../core/series.ts";
import { withWords } from "../../core/vocabulary.ts";
import { readDem } from "../../formats/raster/read-raster.ts";
import { isRasterSidecar } from "../../formats/raster/sidecar-names.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import { analyseBasins } from "../../hydrology/terrain/analyse.ts";
import { type Place, placeOf } from "../../hydrology/terrain/outlet.ts";
import { defineAnalysis } from "../shared/analysis.ts";
import {
  choiceOption,
  fileOption,
  listOption,
  numberOption,
  rasterOption,
  readingOptions,
  sitesOption,
  textOption,
} from "../shared/options.ts";
import { LAYERS } from "./layers.ts";
import { notice, refuse, wordsIn } from "./words.ts";

/** What routing one cell is charged, in simulated values. Each outlet adds one more. */
const WORK_A_CELL = 12;
/** Fewer cells are routed before a second thread has started. */
const HELPED_CELLS = 2_000_000;

const pointOption = listOption(numberOption(), { least: 2, most: 2, placeholder: "X,Y" });

async function readMeans(files: InputFile[], notices: Notice[]): Promise<Map<string, Raster>> {
  const sidecars = files.filter(({ name }) => isRasterSidecar(name));
  const means = new Map<string, Raster>();
  for (const file of files.filter((own) => !sidecars.includes(own))) {
    const name = file.name.replace(/^.*[\\/]|\.[^.]*$/g, "");
    if (means.has(name)) refuse("basin-mean-name", name);
    means.set(name, await readDem([file, ...sidecars], { anyQuantity: true }, notices));
  }
  return means;
}

export const basin = defineAnalysis({
  name: "basin",
  text: (lang) => wordsIn(lang).command,
  files: { placeholder: "DEM", sidecars: "raster" },
  options: {
    outlet: pointOption,
    lat: numberOption({ min: -90, max: 90, placeholder: "DEGREES" }),
    lon: numberOption({ min: -180, max: 360, placeholder: "DEGREES" }),
    outlets: sitesOption(),
    name: textOption({ placeholder: "NAME" }),
    expectedArea: numberOption({ above: 0, placeholder: "KM2" }),
    snap: numberOption({ min: 0, max: 20_000, placeholder: "METRES" }),
    channelArea: numberOption({ above: 0, placeholder: "KM2" }),
    sink: pointOption,
    sinks: sitesOption(),
    crs: textOption({ placeholder: "CRS" }),
    elevationUnit: choiceOption(["m", "ft"]),
    mean: rasterOption(),
    landCover: rasterOption(),
    coverClasses: fileOption(),
    coverField: textOption({ placeholder: "NAME" }),
    intensity: numberOption({ above: 0, max: 2000, placeholder: "MM/H" }),
    retardance: numberOption({ above: 0, max: 1 }),
    coefficient: numberOption({ above: 0, max: 1 }),
    manning: numberOption({ above: 0, max: 1 }),
    curveNumber: numberOption({ min: 1, max: 100 }),
    decimal: readingOptions.decimal,
    encoding: readingOptions.encoding,
    sheet: readingOptions.sheet,
  },
  async run(files, options, context) {
    const { outlet, lat, lon, sink, crs, elevationUnit, decimal, encoding, lang } = options;
    const ways = [outlet, lat ?? lon, options.outlets].filter((way) => way !== undefined);
    if (ways.length !== 1 || (lat === undefined) !== (lon === undefined)) refuse("basin-needs-outlet");
    const notices: Notice[] = [];
    const placesIn = async (file?: InputFile): Promise<Place[] | undefined> => {
      const table = file && await readSites(file, { decimal, encoding, sheet: options.sheet });
      notices.push(...table?.notices ?? []);
      return table?.sites.map(placeOf);
    };
    const site = options.name ?? wordsIn(lang).outletName;
    const outlets = await placesIn(options.outlets) ??
      [{ site, lat, lon, x: outlet?.[0], y: outlet?.[1], areaKm2: options.expectedArea }];
    const sinks = [...await placesIn(options.sinks) ?? [], ...sink ? [{ site: "--sink", x: sink[0], y: sink[1] }] : []];
    const { unitStated, ...dem } = await readDem(files, { crs, elevationUnit }, notices);
    context.charge(dem.values.length * (WORK_A_CELL + outlets.length));
    const inputs = {
      dem,
      outlets,
      table: options.outlets !== undefined,
      sinks,
      means: await readMeans(options.mean ?? [], notices),
      cover: options.landCover && await (await withWords(import("../../formats/cover/read-cover.ts")))
        .readLandCover(options.landCover, options.coverClasses, options, notices),
    };
    const settings = { ...options, channelAreaKm2: options.channelArea, intensityMmH: options.intensity };
    const helper = context.threads > 1 && dem.values.length >= HELPED_CELLS
      ? await context.routingHelper?.()
      : undefined;
    const { result, drainage } = await analyseBasins(inputs, settings, context.progress, helper);
    const { projection } = drainage.ground;
    if (projection && !projection.geographic && projection.metresPerUnit !== 1 && !elevationUnit && !unitStated) {
      notices.push(notice("dem-elevation-unit"));
    }
    for (const [name, make] of Object.entries(LAYERS)) {
      context.attach(name, (caution) => make(drainage, result.basins ?? [result], caution));
    }
    return { ...result, warnings: [...result.warnings, ...notices.map((item) => toWarning(item, lang))] };
  },
  tables: ["reaches", "sites", "hypsometry", "profile", "basin-covers"],
  attachments: Object.keys(LAYERS),
  view: async () => (await withWords(import("./view.ts"))).basinView,
});
