import { type Found, readEach } from "../record/found.ts";
import { excerpt, nameOf, stemOf } from "../table/cell.ts";
import { readNumber } from "../table/numbers.ts";
import { amountOf, dailyRecorder, datedAt, type Day } from "./days.ts";
import { type AgencyFormat, cutShort, readLines } from "./lines.ts";
import { notice, refuse } from "./words.ts";

/** Year, month, day, rain, and the highest and lowest temperatures. */
const ROW = /^ *(\d{4}) +(\d\d?) +(\d\d?) +(\S+) +(\S+) +(\S+) *$/;
const GAP = -99.9;
const TRACE = /^(?:T|-888(?:\.0+)?)$/;
const FEWEST_ROWS = 20;
const STATED = { quantity: "rain", statistic: "total", column: "4" } as const;

/** The historical daily files of Peru's SENAMHI, which have no heading. */
export const senamhi: AgencyFormat = {
  unlabelled: true,

  recognises(head): boolean {
    const rows = head.split("\n").slice(0, -1).filter((text) => text.trim()).map((text) => ROW.exec(text));
    if (rows.length < FEWEST_ROWS || rows.includes(null)) return false;
    const likely = rows.map((row) => row!.slice(5).map(Number)).filter(([high, low]) =>
      high === GAP || low === GAP || (high > low && high < 50 && low > -40)
    );
    return likely.length > 0.95 * rows.length;
  },

  read(file, options, notices): Found {
    const source = file.name;
    const lines = readLines(file, options, notices);
    notices.push(notice("senamhi-assumed", source));
    return readEach(source, new Map([[nameOf(stemOf(source)), lines]]), notices, (site, _, own) => {
      const days: Day[] = [];
      lines.forEach((text, i) => {
        const row = ROW.exec(text);
        if (row) days.push(dayOf(source, i + 1, row));
        else if (text.trim() === "") return;
        else if (i === lines.length - 1) own.push(cutShort(source, lines));
        else refuse("line-damaged", source, i + 1, excerpt(text), "SENAMHI");
      });
      return { ...dailyRecorder(source, options)(site, days, own), unit: "mm", stated: STATED };
    });
  },
};

function dayOf(source: string, line: number, [, year, month, day, rain]: string[]): Day {
  const dated = datedAt(source, line, `${year}-${month}-${day}`);
  if (TRACE.test(rain)) return { ...dated, value: 0, text: rain, flag: `${rain}, traza` };
  return { ...dated, ...amountOf(source, line, rain, readNumber(rain, "point")) };
}
