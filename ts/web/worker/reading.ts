/** How the files of one analysis are read, whether or not it can run. */
import { analyses } from "../../analyses/mod.ts";
import type { Files } from "../../analyses/shared/analysis.ts";
import { fileOption, readingOptions, textOption } from "../../analyses/shared/options.ts";
import { inWords } from "../../analyses/shared/names/names.ts";
import { readHistories } from "../../analyses/shared/read-history.ts";
import { type Language, type Notice, say } from "../../core/notice.ts";
import type { RainInputs } from "../../core/rain.ts";
import type { InputFile, Series } from "../../core/series.ts";
import { dateOf, type TimeRecord } from "../../core/time-record.ts";
import { namesIntervals } from "../../formats/history/headers.ts";
import { readRain } from "../../formats/rain/read-rain.ts";
import { readStations } from "../../formats/series/read-stations.ts";
import { sumUpYears } from "../../formats/series/year-notices.ts";
import type { ReadOptions } from "../../formats/table/options.ts";
import { readGrids, toTable } from "../../formats/table/table.ts";
import { crsName } from "../../geo/crs-name.ts";
import { seriesWithHistory } from "../../hydrology/site/history.ts";
import { labelledTable, type Table } from "../../report/document.ts";
import { renderFragment } from "../../report/html.ts";
import type { Job, Reading } from "../common/protocol.ts";
import { type Words, wordsIn } from "../common/words.ts";
import { inputsOf } from "./job.ts";
import { terrainOf } from "./terrain.ts";

type Options = ReadOptions & { crs?: string; thresholds?: InputFile };
type Found = Partial<RainInputs> & { skipped?: Notice[]; notices: Notice[] };
type Part = Omit<Reading, "html"> & { sheets: Table[] };

const SHOWN = { gauges: 200, values: 4, rows: 5, notices: 50, digits: 7 };
const NONE = "–";

const rounded = (value: number): string => String(Number(value.toPrecision(SHOWN.digits)));
const span = (years?: (number | string)[]): string => years?.length ? `${years[0]}–${years.at(-1)}` : NONE;

function gaugeRow(site: string, years: string, values: number[] | Float64Array, unit = NONE): string[] {
  const known = values.filter((value) => !Number.isNaN(value));
  const first = Array.from(known.slice(0, SHOWN.values), rounded).join("; ");
  return [site, years, String(known.length), unit, known.length > SHOWN.values ? `${first}; …` : first];
}

const seriesRow = ({ site, years, values, unit }: Series): string[] => gaugeRow(site, span(years), values, unit);

function recordRow(record: TimeRecord): string[] {
  const { site, values, unit } = record;
  return gaugeRow(site, `${dateOf(record, 0)} – ${dateOf(record, values.length - 1)}`, values, unit);
}

function firstOf(table: Table, most: number, words: Words): Table {
  const more = table.rows.length - most;
  return { ...table, rows: table.rows.slice(0, most), note: more > 0 ? words.more(more) : undefined };
}

function gaugesPart({ series = [], records = [], tables = [], storms = [] }: Found, words: Words): Part {
  const rows = [
    ...series.map(seriesRow),
    ...records.map(recordRow),
    ...tables.flatMap(({ site, durations }) =>
      durations.map((own) => gaugeRow(`${site}, ${own.durationMin} min`, span(own.years), own.depthsMm, "mm"))
    ),
    ...storms.map(({ site, curves }) =>
      gaugeRow(site, span(curves.map(({ storm }) => storm)), curves.map((own) => own.cumulativeMm.at(-1)!), "mm")
    ),
  ];
  return {
    sheets: [firstOf(labelledTable(undefined, words.gaugeColumns, rows), SHOWN.gauges, words)],
    gauges: [...new Set([...series, ...records].map(({ site }) => site))],
  };
}

async function readAs({ preview, series }: Files, job: Job, files: InputFile[], options: Options): Promise<Found> {
  if (preview === "rain") return readRain(files, options);
  const { thresholds } = options;
  if (preview !== "histories" && !thresholds && !job.values.historic) {
    // An analysis of series may be given the peaks themselves.
    const peaksMayShareYears = series && "exceedances" in job.values;
    const stations = await readStations(files, { ...options, peaksMayShareYears });
    const names = [...stations.series, ...stations.skipped].map(({ site }) => site!);
    if (names.length !== 2 || !namesIntervals(names)) return stations;
  }
  const { histories, ...rest } = await readHistories(files, thresholds, options);
  return { series: histories.map(seriesWithHistory), ...rest };
}

async function demPart(files: InputFile[], options: Options, words: Words, notices: Notice[]): Promise<Part> {
  const { dem, terrain } = await terrainOf(files, options, notices);
  const sides = [terrain.dxM * dem.cellWidth / terrain.cellWidth, terrain.dyM * dem.cellHeight / terrain.cellHeight];
  const row = [
    `${dem.width} × ${dem.height}`,
    `${sides.map((side) => side.toFixed(1)).join(" × ")} m`,
    crsName(dem.crs) ?? NONE,
  ];
  return { sheets: [labelledTable(undefined, words.demColumns, [row])], gauges: [], terrain };
}

async function firstRows(file: InputFile, options: Options, words: Words, notices: Notice[]): Promise<Table[]> {
  return (await readGrids(file, options, notices)).map((grid) => {
    const { source, columns, rows } = toTable(grid, notices);
    const cells = rows.map((row) => columns.map(({ index }) => String(row[index] ?? "")));
    return firstOf(labelledTable(source, columns.map(({ header }) => header), cells), SHOWN.rows, words);
  });
}

export async function read(job: Job, lang: Language): Promise<Reading> {
  const words = wordsIn(lang);
  const { files: holds } = await analyses[job.analysis]();
  const known = { ...readingOptions, crs: textOption(), elevationUnit: textOption(), thresholds: fileOption() };
  const { files, values } = await inputsOf(job, known, lang), options = values as Options;
  let notices: Notice[] = [];
  let part: Part = { sheets: [], gauges: [] };
  if (holds.sidecars === "raster") part = await demPart(files, options, words, notices);
  else if (holds.series || holds.preview) {
    const found = await readAs(holds, job, files, options);
    notices = [...found.skipped ?? [], ...sumUpYears(found.notices, options)];
    part = gaugesPart(found, words);
  } else {
    for (const file of files.filter((own) => /\.(csv|tsv|xlsx?|ods)$/i.test(own.name))) {
      part.sheets.push(...await firstRows(file, options, words, notices));
    }
  }
  const items = notices.slice(0, SHOWN.notices).map((item) =>
    (item.site ? `${item.site}: ` : "") + inWords(say(item, lang), lang)
  );
  if (notices.length > SHOWN.notices) items.push(words.more(notices.length - SHOWN.notices));
  const { sheets, ...rest } = part;
  return {
    ...rest,
    html: (await renderFragment([...sheets, { kind: "list", items, tone: "warning" }], "read", lang)).trim(),
  };
}
