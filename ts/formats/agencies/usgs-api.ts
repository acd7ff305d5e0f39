import { groupBy } from "../../core/group.ts";
import type { Notice } from "../../core/notice.ts";
import type { Station } from "../../core/series.ts";
import { type Found, readEach } from "../record/found.ts";
import { excerpt, nameOf } from "../table/cell.ts";
import { parseYear } from "../table/date-text.ts";
import type { ReadOptions } from "../table/options.ts";
import { dailyRecorder, datedAt, type Day } from "./days.ts";
import { type AgencyFormat, readLines } from "./lines.ts";
import type { Peak } from "./peaks.ts";
import { API_HEADER, type ApiRow, apiRows, fieldNames } from "./usgs-api-rows.ts";
import { usgsPeak, usgsSeries } from "./usgs-codes.ts";
import { flowOf } from "./usgs-daily.ts";
import { notice, refuse } from "./words.ts";

const [DISCHARGE, MEAN] = ["00060", "00003"];
const COLUMN = `value (${DISCHARGE})`;

/** The qualification code of the RDB files that each qualifier of a peak stands for. */
const CODES = new Map(Object.entries({
  MAXDAILYMEAN: "1",
  ESTIMATED: "2",
  DAMFAILURE: "3",
  LESSTHAN: "4",
  UNKNOWNREGULATION: "5",
  REGULATED: "6",
  HISTORIC: "7",
  GREATERTHAN: "8",
  EVENT: "9",
  YEARUNKNOWN: "A",
  DAYUNKNOWN: "Bd",
  MONTHUNKNOWN: "Bm",
  URBAN: "C",
  OTHERAGENCY: "F",
  OPPORTUNISTIC: "O",
  REVISED: "R",
}));

/** A spreadsheet drops the zeros that begin a code. */
const codeOf = (row: ApiRow, name: string): string => row.field(name).padStart(5, "0");
const qualifiersOf = (row: ApiRow): string[] => row.field("qualifier").match(/\b[A-Z_]{2,30}\b/g) ?? [];
const isFlow = (row: ApiRow): boolean => codeOf(row, "parameter_code") === DISCHARGE;

/** The collections `peaks` and `daily` of the USGS Water Data API. */
export const usgsApi: AgencyFormat = {
  recognises(head): boolean {
    const names = head.trimStart().startsWith("{")
      ? head
      : fieldNames(head.split("\n").find((line) => API_HEADER.test(line)) ?? "");
    const has = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(names);
    // Statistic 00011 marks readings through the day, which are a plain dated table.
    const isDaily = has("statistic_id") && !/[",]00011[",]/.test(head);
    return ["monitoring_location_id", "parameter_code", "value"].every(has) && (has("water_year") || isDaily);
  },

  read(file, options, notices): Found {
    const source = file.name;
    const all = apiRows(source, readLines(file, options, notices), notices);
    const gauges = groupBy(all, (row) => nameOf(row.field("monitoring_location_id")));
    for (const { line } of gauges.get("") ?? []) refuse("site-blank", source, line);
    const record = dailyRecorder(source, options);
    return readEach(source, gauges, notices, (site, rows, own) => {
      const station = stationOf(rows[0]);
      const flows = flowRows(source, rows, options, own);
      if (flows[0].field("statistic_id") !== "") {
        const stated = { quantity: "flow", statistic: "mean", column: COLUMN } as const;
        return { ...record(site, flows.map((row) => dayOf(source, row)), own), station, unit: "ft³/s", stated };
      }
      const peaks = flows.map((row) => peakOf(source, row, own));
      // A year with a stage alone is a year without a flow, as in the RDB files.
      const gauged = new Set(peaks.map(({ year }) => String(year)));
      const flowless = rows.filter((row) => !isFlow(row) && !gauged.has(row.field("water_year")));
      peaks.push(...flowless.map((row) => peakOf(source, row, [])));
      return { ...usgsSeries(source, site, peaks, COLUMN, options, own), station };
    });
  },
};

/** The rows of one series of discharge. */
function flowRows(source: string, rows: ApiRow[], { column }: ReadOptions, notices: Notice[]): ApiRow[] {
  const isWanted = (row: ApiRow): boolean => isFlow(row) && ["00000", MEAN].includes(codeOf(row, "statistic_id"));
  const kindOf = (row: ApiRow): string =>
    excerpt([codeOf(row, "parameter_code"), row.field("statistic_id")].filter(Boolean).join("/"));
  const others = rows.filter((row) => !isWanted(row));
  const kinds = [...new Set(others.map(kindOf))];
  if (others.length === rows.length) refuse("no-discharge-rows", source, kinds);
  if (others.length > 0) notices.push(notice("parameters-left-out", others.length, kinds));

  const series = groupBy(rows.filter(isWanted), (row) => row.field("time_series_id"));
  const ids = [...series.keys()];
  const id = ids.length === 1 ? ids[0] : ids.find((own) => own === column);
  const flows = id === undefined ? refuse("series-ambiguous", source, ids) : series.get(id)!;
  const unit = flows.map((row) => row.field("unit_of_measure")).find((text) => !/^(?:ft\^?3\/s)?$/.test(text));
  return unit ? refuse("agency-unit-other", source, excerpt(unit), "ft³/s") : flows;
}

function peakOf(source: string, row: ApiRow, notices: Notice[]): Peak {
  const qualifiers = qualifiersOf(row);
  const year = parseYear(row.field("water_year")) ??
    refuse("year-unreadable", source, row.line, excerpt(row.field("water_year")));
  // `time` fills an unknown day or month with the first.
  const known = qualifiers.includes("MONTHUNKNOWN") ? 4 : qualifiers.includes("DAYUNKNOWN") ? 7 : 10;
  const peak = usgsPeak(source, row.line, {
    date: row.field("time").slice(0, known) || String(year),
    flow: isFlow(row) ? row.field("value") : "",
    codes: "",
    highestSince: row.field("peak_since"),
  });
  const unknown = qualifiers.filter((name) => !CODES.has(name));
  if (unknown.length > 0) notices.push(notice("peak-qualified", year, unknown));
  return { ...peak, year, codes: qualifiers.map((name) => CODES.get(name) ?? name) };
}

function dayOf(source: string, row: ApiRow): Day {
  const text = row.field("value");
  const provisional = row.field("approval_status") === "Provisional" ? ["Provisional"] : [];
  const flag = [...provisional, ...qualifiersOf(row)].join(", ");
  return { ...datedAt(source, row.line, row.field("time")), value: flowOf(source, row.line, text), text, flag };
}

function stationOf(row: ApiRow): Station | undefined {
  const [lon, lat] = ["x", "y"].map((name) => Number(row.field(name) || NaN));
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90 ? { lat, lon } : undefined;
}
