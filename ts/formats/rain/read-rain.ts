import { groupBy } from "../../core/group.ts";
import type { Reading } from "../../core/meaning.ts";
import { foldName } from "../../core/names.ts";
import { InputError, type Notice } from "../../core/notice.ts";
import type { DurationTable, MassCurve, RainInputs } from "../../core/rain.ts";
import type { InputFile } from "../../core/series.ts";
import { beyondWorldRain } from "../meaning/possible.ts";
import { chooseInRows, type Measure } from "../series/choose-years.ts";
import { readStations, type Stations } from "../series/read-stations.ts";
import { type Grid, nameOf, stemOf } from "../table/cell.ts";
import type { ReadOptions } from "../table/options.ts";
import { ignoreRefusal, reportOtherSheets } from "../table/sheets.ts";
import { readGrids } from "../table/table.ts";
import { decodeHead, firstBytes } from "../table/text.ts";
import { isWorkbook } from "../table/workbook.ts";
import { durationHeading, durationTables, type Maximum, readMaxima } from "./duration-table.ts";
import { isEcccReport, readEccc } from "./eccc.ts";
import { type Applied, correctMaximum, correctStorm, editRows } from "./edits.ts";
import { massCurveHeading, readMassCurves } from "./mass-curve.ts";
import { type RainHeading, rainSheet } from "./sheet.ts";
import { notice, refuse } from "./words.ts";

const HEAD_BYTES = 1 << 14;
const FLOW_HEADER =
  /^(?:.*[,;\t|])? *"?(?:peak[ _])?(?:q|qmax|flows?|discharge|gastos?|caudal(?:es)?|vaz[aã]o)(?![a-z\d])/im;

/** The rain in some files of any format, in millimetres. Each file's kind is told by its content. */
export async function readRain(
  files: InputFile[],
  options: ReadOptions = {},
): Promise<RainInputs & Pick<Stations, "skipped" | "notices" | "read">> {
  const notices: Notice[] = [];
  const maxima: Maximum[][] = [];
  const curves: { site: string; curve: MassCurve }[][] = [];
  const others: InputFile[] = [];
  for (const file of files) {
    if (isEcccReport(decodeHead(headOf(file)))) {
      maxima.push(readEccc(file, options));
      continue;
    }
    const headings = await rainHeadings(file, options, notices);
    if (headings.length === 0) others.push(file);
    for (const heading of headings) {
      const site = nameOf(headings.length > 1 ? heading.grid.sheet : stemOf(file.name));
      const sheet = rainSheet(heading, site, options, notices);
      if (heading.kind === "maxima") maxima.push(readMaxima(sheet));
      else curves.push(readMassCurves(sheet));
    }
  }
  const skipped: Notice[] = [];
  const applied: Applied = new Map();
  const editedMaxima = editRows(maxima.flat(), ({ year }) => year, correctMaximum, options.edits, applied);
  const editedCurves = editRows(curves.flat(), ({ curve }) => curve.year, correctStorm, options.edits, applied);
  const withEdits = (reading: Reading): Reading => {
    const edits = [...applied].filter(([, { site }]) => site === reading.site).map(([edit, { was }]) =>
      was === undefined ? edit : { ...edit, was }
    );
    return edits.length > 0 ? { ...reading, edits } : reading;
  };
  const tables = durationTables(
    chooseInRows(editedMaxima, measureMaximum, options, { skipped, notices }),
    notices,
  );
  const chosenCurves = chooseInRows(editedCurves, measureStorm, options, { skipped, notices });
  const storms = [...groupBy(chosenCurves, ({ site }) => foldName(site)).values()]
    .map((own) => ({ site: own[0].site, curves: own.map(({ curve }) => curve) }));
  const othersRemain = tables.length + storms.length > 0;
  const stations = await stationsInMm(others, { ...options, othersRemain });
  if (skipped.length > 0 && !othersRemain && others.length === 0) throw new InputError(skipped[0]);
  const timed = stations.series.filter(({ dates }) => dates?.some((date) => date?.includes("T")))
    .map(({ site }) => ({ ...notice("rain-maxima-timed"), site }));
  return {
    ...stations,
    tables,
    storms,
    skipped: [...skipped, ...stations.skipped],
    notices: [...notices, ...beyondWorldRain(tables), ...stations.notices, ...timed],
    read: [...[...tables.map(readingOfTable), ...storms.map(readingOfStorms)].map(withEdits), ...stations.read],
  };
}

function readingOfTable({ site, durations }: DurationTable): Reading {
  const years = durations.flatMap((own) => own.years);
  const span: Reading["years"] = years.length > 0 ? [Math.min(...years), Math.max(...years)] : undefined;
  return {
    site,
    quantity: "rain",
    unit: "mm",
    step: "year",
    statistic: "peak",
    guessed: [],
    ...span && { years: span },
  };
}

function readingOfStorms({ site }: { site: string }): Reading {
  return { site, quantity: "rain", unit: "mm", step: "none", guessed: [] };
}

function measureMaximum({ year, depthMm, durationMin }: Maximum): Measure {
  return { year, value: depthMm, unit: `mm (${durationMin} min)` };
}

function measureStorm({ curve }: { curve: MassCurve }): Measure {
  return { year: curve.year, value: curve.cumulativeMm.at(-1)!, unit: "mm" };
}

function headOf(file: InputFile): Uint8Array {
  return firstBytes(file).slice(0, HEAD_BYTES);
}

function headingOf(grid: Grid): RainHeading | undefined {
  return massCurveHeading(grid) ?? durationHeading(grid);
}

/** The file's tables of durations and mass curves. A long record is not split into cells only to learn that it has none. */
async function rainHeadings(file: InputFile, options: ReadOptions, notices: Notice[]): Promise<RainHeading[]> {
  const bytes = headOf(file);
  if (!isWorkbook(bytes)) {
    const start = await readGrids({ name: file.name, bytes }, options, []).catch(ignoreRefusal);
    if (!start?.some(headingOf)) return [];
  }
  const own: Notice[] = [];
  const grids = await readGrids(file, options, own);
  const headings = grids.flatMap((grid) => headingOf(grid) ?? []);
  if (headings.length === 0) return [];
  notices.push(...own);
  reportOtherSheets(file, grids.filter((grid) => !headings.some((heading) => heading.grid === grid)), notices);
  return headings;
}

/** Records and daily maxima. `assumed` names the first source that stated no unit. */
async function stationsInMm(files: InputFile[], options: ReadOptions, assumed?: string): Promise<Stations> {
  try {
    const found = await readStations(files, {
      ...options,
      needsRain: true,
      unit: "mm",
      ...(assumed ? { inputUnit: "mm" } : {}),
    });
    if (assumed) found.notices.unshift(notice("rain-unit-assumed", assumed, "mm"));
    return found;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [source, unit] = error.notice.args as string[];
    if (error.code === "unit-incompatible") refuse("rain-not-depth", source, unit);
    if (error.code !== "unit-unknown" || assumed) throw error;
    const file = files.find(({ name }) => name === source);
    if (file && !options.column && FLOW_HEADER.test(decodeHead(headOf(file)))) refuse("rain-looks-like-flow", source);
    return stationsInMm(files, options, source);
  }
}
