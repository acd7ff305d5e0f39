import { figure, someOf } from "../../core/figures.ts";
import { at, list } from "../table/en.ts";

const EXPECTED = {
  "number": "a number",
  "positive": "above zero",
  "not-negative": "zero or more",
  "fraction": "between 0 and 1",
  "degrees": "a position in degrees",
  "curve-number": "a curve number, from 1 to 100",
  "manning": "Manning's n, above 0 and at most 1",
  "soil-group": "a soil group: A, B, C or D",
};

function atLines(source: string, lines: number[]): string {
  return `${source}, ${lines.length > 1 ? "lines" : "line"} ${someOf(lines)}`;
}

export const notices = {
  "moments-read": (source: string, lacksT5: boolean): string =>
    `${source} was read as each site's L-moments. Without the records, nothing is screened.` +
    (lacksT5 ? " Where t_5 is missing it is taken as 0, so do not rely on a Wakeby curve." : ""),
  "moments-invalid": (source: string, site: string, column: string, least: number, most: number): string =>
    `${source}: ${column} of ${site} is missing or out of range. A site needs n from ${least} to ${most}, a mean ` +
    "above 0, t between 0 and 1, and t_3 and t_4 between -1 and 1.",
  "moments-not-records": (source: string): string =>
    `${source} holds L-moments and no records, so years cannot be chosen nor units converted.`,
  "envelope-column-missing": (file: string, key: string, headers: string[]): string =>
    `${file} has no column ${key}. ` +
    `An envelope table needs site, area_km2, mean_peak and max_peak; found ${someOf(headers)}.`,
  "envelope-column-unit": (file: string, header: string): string =>
    `${file}: the column ${header} is not in a unit of flow. Give it in m³/s, ft³/s or L/s.`,
  "envelope-column-assumed": (file: string, header: string): string =>
    `${file}: the column ${header} states no unit and was read as m³/s. If it is in another, say so in its header.`,
  "envelope-row-incomplete": (file: string, line: number, site: string): string =>
    `${at(file, line)}: ${site} lacks its area, mean peak or record flood, and was left out of the envelopes.`,
  "envelope-row-invalid": (file: string, line: number, site: string): string =>
    `${at(file, line)}: ${site} needs an area and a mean peak above 0, and a record flood no smaller than the mean.`,
  "column-repeated": (source: string, first: string, second: string): string =>
    `${source}: the columns "${first}" and "${second}" name the same thing. Rename or remove one.`,
  "column-converted": (source: string, column: string, key: string): string =>
    `${source}: the column "${column}" was converted to ${key}.`,
  "site-described-twice": (source: string, site: string, first: number, second: number): string =>
    `${source}, lines ${first} and ${second}: ${site} is described twice. Keep one row a site.`,
  "descriptor-unreadable": (source: string, line: number, text: string, column: string): string =>
    `${at(source, line)}: "${text}" is not a number, so this site has no numeric "${column}".`,
  "not-degrees": (source: string, line: number, text: string): string =>
    `${at(source, line)}: ${text} is out of range for a latitude or a longitude in degrees. Check that the two ` +
    `are not swapped; head projected coordinates x_m and y_m, and a length with its unit.`,
  "reaches-column-missing": (source: string, missing: string[], headers: string[]): string =>
    `${source} is not a table of reaches: it lacks ${list(missing)}. Its columns are ${list(headers)}. It needs id, ` +
    `downstream, length_km, area_km2, and either slope or elev_down_m and elev_up_m.`,
  "reaches-column-unit": (source: string, header: string): string =>
    `${source}: the unit of "${header}" cannot be used. ` +
    "Give lengths in km or m, elevations and widths in m, and slopes in m/m or %.",
  "reaches-columns-unused": (source: string, headers: string[]): string =>
    `${source}: columns not used: ${list(headers)}.`,
  "reaches-too-many": (source: string, most: number): string =>
    `${source} is past the limit of ${
      figure(most)
    } reaches. Trace the basin again, with a larger area for avenida basin --channel-area.`,
  "reach-value-blank": (source: string, line: number, key: string): string =>
    `${at(source, line)}: the reach has no ${key}. Fill it in.`,
  "reach-value-invalid": (
    source: string,
    line: number,
    header: string,
    found: string,
    rule: keyof typeof EXPECTED,
  ): string => `${at(source, line)}: "${header}" is "${found}", and must be ${EXPECTED[rule]}.`,
  "reach-no-slope": (source: string, line: number): string =>
    `${at(source, line)}: the reach has no slope, and no fall from its upper end to its lower. ` +
    "Give a slope above zero.",
  "reach-slope-differs": (source: string, lines: number[]): string =>
    `${atLines(source, lines)}: the slope differs from the fall over the length by more than rounding. The fall ` +
    `over the length was used. To use the slope as written, leave the elevations blank.`,
  "reach-rises": (source: string, lines: number[]): string =>
    `${atLines(source, lines)}: the lower end is above the upper end. The slope column was used; check the elevations.`,
  "reach-slope-steep": (source: string, lines: number[]): string =>
    `${atLines(source, lines)}: a slope is over 1 m/m (45°). If slopes are percentages, put (%) in their header.`,
  "reach-repeated": (source: string, id: string, first: number, second: number): string =>
    `${source}, lines ${first} and ${second}: reach "${id}" appears twice. Give each reach its own id, or ` +
    `each basin its own table.`,
  "reach-link-missing": (source: string, line: number, id: string, downstream: string): string =>
    `${at(source, line)}: reach "${id}" drains to "${downstream}", which is missing from the table. Add that reach, ` +
    `or leave the cell blank if this is the outlet.`,
  "reach-cycle": (source: string, line: number, ids: string[], count: number): string =>
    `${at(source, line)}: the reaches form a cycle, ${ids.join(" → ")}${count > ids.length ? " → …" : ""} → ` +
    `${ids[0]}, and never get to an outlet. Correct the downstream column; it is blank at the outlet.`,
  "reach-coefficients-twice": (source: string, line: number): string =>
    `${at(source, line)}: the reach has one coefficient for all return periods and others by period. Keep one kind.`,
  "reach-shares-total": (source: string, line: number, total: number): string =>
    `${at(source, line)}: the shares of land cover add up to ${figure(total)}, and must add up to 1 or to 100.`,
  "reaches-column-taken": (source: string, header: string, key: string): string =>
    `${source}: by its values, the column "${header}" was read as ${key}. If it is something else, rename it.`,
};
