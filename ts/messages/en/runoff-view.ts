import { figure, someOf } from "../number.ts";
import { at, list } from "./input.ts";

const EXPECTED = {
  "number": "a number",
  "positive": "above zero",
  "not-negative": "zero or more",
  "fraction": "between 0 and 1",
  "degrees": "a position in degrees",
};

function atLines(source: string, lines: number[]): string {
  return `${source}, ${lines.length > 1 ? "lines" : "line"} ${someOf(lines)}`;
}

export const notices = {
  "reaches-column-missing": (source: string, missing: string[], headers: string[]): string =>
    `${source} is not a table of reaches: it lacks ${list(missing)}. Its columns are ${list(headers)}. It needs id, ` +
    `downstream, length_km, area_km2, and either slope or elev_down_m and elev_up_m.`,
  "reaches-column-unit": (source: string, header: string): string =>
    `${source}: the unit of "${header}" cannot be used. Give lengths in km or m, elevations in m, and slopes in m/m or %.`,
  "reaches-columns-unused": (source: string, headers: string[]): string =>
    `${source}: columns not used: ${list(headers)}.`,
  "reaches-too-many": (source: string, most: number): string =>
    `${source} is past the limit of ${figure(most)} reaches. Trace the basin with a larger --channel-area.`,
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
    `${
      at(source, line)
    }: the reach has no slope, and no fall from its upper end to its lower. Give a slope above zero.`,
  "reach-slope-differs": (source: string, lines: number[]): string =>
    `${atLines(source, lines)}: the slope differs from the fall over the length by more than rounding. The fall ` +
    `over the length was used. To use the slope as written, leave the elevations blank.`,
  "reach-rises": (source: string, lines: number[]): string =>
    `${atLines(source, lines)}: the lower end is above the upper end. The slope column was used; check the elevations.`,
  "reach-slope-steep": (source: string, lines: number[]): string =>
    `${atLines(source, lines)}: a slope is over 1 m/m (45°). If slopes are percentages, put (%) in their header.`,
  "reach-repeated": (source: string, id: string, first: number, second: number): string =>
    `${source}, lines ${first} and ${second}: reach "${id}" appears twice. Give each reach its own id.`,
  "reach-link-missing": (source: string, line: number, id: string, downstream: string): string =>
    `${at(source, line)}: reach "${id}" drains to "${downstream}", which is missing from the table. Add that reach, ` +
    `or leave the cell blank if this is the outlet.`,
  "reach-cycle": (source: string, line: number, ids: string[], count: number): string =>
    `${at(source, line)}: the reaches form a cycle, ${ids.join(" → ")}${count > ids.length ? " → …" : ""} → ${
      ids[0]
    }, ` +
    `and never get to an outlet. Correct the downstream column; it is blank at the outlet.`,
  "reach-coefficients-twice": (source: string, line: number): string =>
    `${at(source, line)}: the reach has one coefficient for all return periods and others by period. Keep one kind.`,
  "reach-shares-total": (source: string, line: number, total: number): string =>
    `${at(source, line)}: the shares of land cover add up to ${figure(total)}, and must add up to 1 or to 100.`,
  "cover-unknown": (source: string, line: number, found: string, covers: string[]): string =>
    `${at(source, line)}: "${found}" is not a known land cover. Use one of ${covers.join(", ")}.`,

  "coefficients-interpolated": (periods: number[]): string =>
    `Runoff coefficients are not tabulated for ${someOf(periods)} years, and were interpolated in the logarithm of ` +
    `the return period.`,
  "coefficients-held": (periods: number[]): string =>
    `The runoff coefficients do not extend to ${someOf(periods)} years, so those of the nearest return period were ` +
    `kept. Coefficients grow with the return period: floods beyond the longest one may be too low.`,
  "coefficients-channel-slope": (count: number): string =>
    `In ${count} of the reaches the channel's slope chose the runoff coefficient, for want of land_slope. Hillsides ` +
    `are usually steeper than their channel, so the coefficient may be too low.`,
};

export const text = {};
