import * as XLSX from "@e965/xlsx";
import { dateOf } from "../../../ts/core/time-record.ts";
import { assert } from "../../support/assert.ts";
import { assertRefused, codes, said } from "../input.ts";
import { csv, days, MESES, range, readCalendar } from "./samples.ts";

const BY_DAY = ["Año", "Mes", ...range(31)];
const months = (base) => range(12, (month) => base + month);
const faultOf = async (rows, delimiter) => codes((await readCalendar(csv(rows, delimiter))).skipped);

Deno.test("a row a month: leap days, markers, absent months and the unit of the title", async () => {
  const { records: [record], notices } = await readCalendar(csv([
    ["Gastos medios diarios (m3/s)"],
    [...BY_DAY, "Máximo"],
    [1992, "Feb", ...days(29, 100, -99999).with(1, "NULO"), 129],
    ["", 4, ...days(30, 200), 230],
  ]));
  assert.deepEqual([record.site, record.unit, dateOf(record, 0)], ["gauge", "m³/s", "1992-02-01"]);
  assert.deepEqual([...record.values], [
    101,
    NaN,
    ...range(27, (d) => 102 + d),
    ...range(31, () => NaN),
    ...days(30, 200).slice(0, 30),
  ]);
  assert.match(said(notices, "columns-left-out"), /Máximo/);
});

Deno.test("a row a month: stations, headers such as D01, blanks as separators and workbooks", async () => {
  const rows = [
    ["Clave", "ano", "mes", ...range(31, (day) => `D${String(day).padStart(2, "0")}`)],
    [10037, 1990, 1, ...days(31, 0.5)],
    [10037, 1990, 2, ...days(28, 0.5)],
    [10040, 1990, 1, ...days(31, 50)],
  ];
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), "DD");
  const books = ["xlsx", "xls"].map((bookType) => new Uint8Array(XLSX.write(book, { type: "array", bookType })));
  for (const content of [csv(rows), csv(rows, " "), csv(rows, ";").replaceAll(".", ","), ...books]) {
    const { records } = await readCalendar(content);
    assert.deepEqual(records.map(({ site, values }) => [site, values.length, values.at(-1)]), [
      ["10037", 59, 28.5],
      ["10040", 31, 81],
    ]);
  }
});

Deno.test("a row a month: faults name their line", async () => {
  const january = [1990, 1, ...days(31, 0)];
  const { skipped } = await readCalendar(csv([BY_DAY, january, [1990, 2, ...days(29, 0)]]));
  assert.match(said(skipped, "day-not-in-month"), /line 3.*no day 29/);
  await assertRefused(readCalendar(csv([BY_DAY.with(2, "uno"), january])), "day-columns-incomplete");
  assert.deepEqual(await faultOf([BY_DAY, january, january]), ["date-repeated"]);
  assert.deepEqual(await faultOf([BY_DAY, january, january.with(1, 13)]), ["month-unreadable"]);
  assert.deepEqual(await faultOf([BY_DAY, january.with(1, 12), january.with(0, "")]), ["month-unreadable"]);
  assert.deepEqual(await faultOf([BY_DAY, january.with(5, "1,234"), january.with(1, 3)]), ["row-misaligned"]);
});

Deno.test("a row a year: months by name, initial or number, without annual columns and footers", async () => {
  const english = "January Feb. MAR Apr May June July Aug Sept Oct Nov Dec".split(" ");
  for (const names of [MESES, english, [..."EFMAMJJASOND"], range(12)]) {
    const { records: [record], notices } = await readCalendar(csv([
      ["Año", ...names, "Anual", "Día"],
      [1990, ...months(10), 22, 17],
      [1992, ...months(30).with(0, "S/D"), 42, 3],
      ["Promedio", ...months(20), 32, ""],
    ]));
    assert.deepEqual([record.stepMinutes, dateOf(record, 0)], ["month", "1990-01"]);
    assert.deepEqual([...record.values], [...months(10), ...range(13, () => NaN), ...months(30).slice(1)]);
    assert.deepEqual(codes(notices), ["rows-left-out", "columns-left-out", "gaps-left-out"]);
  }
});

Deno.test("a row a year: totals are told by the title, or else by the annual column", async () => {
  const warns = async (title, annual) => {
    const rows = [[title], ["Año", ...MESES, "Anual"], [1990, ...months(0), annual]];
    return /total|mean/.test((await readCalendar(csv(rows))).records[0].stated.statistic);
  };
  assert.equal(await warns("Lluvia", 78), true);
  assert.equal(await warns("Lluvia", 12), false);
  assert.equal(await warns("Lluvia máxima en 24 h", 78), false);
  assert.equal(await warns("Gastos medios mensuales", ""), true);
});

Deno.test("a row a year: water years need both years, and slipped rows and second tables are refused", async () => {
  const header = ["Año", ...MESES.slice(9), ...MESES.slice(0, 9)];
  const { records } = await readCalendar(csv([header, ["1960-61", ...months(0)]]));
  assert.equal(dateOf(records[0], 0), "1960-10");
  assert.deepEqual(await faultOf([header, [1961, ...months(0)]]), ["water-year-ambiguous"]);

  const [top, row] = [["Año", ...MESES], [1990, ...months(0)]];
  assert.deepEqual(await faultOf([top, row.with(3, ""), row.with(0, 1991)], " "), ["row-misaligned"]);
  await assertRefused(readCalendar(csv([top, row, ["Evaporación"], top, row.with(0, 1991)])), "tables-several");
});

Deno.test("other tables are left to the other readers", async () => {
  assert.equal(await readCalendar("year,value\n1990,5\n"), undefined);
  assert.equal(await readCalendar(csv([["year", ...range(31)], [1990, ...days(31, 0)]])), undefined);
  const annual = csv([["Año", ...MESES, "Anual"], [1990, ...months(0), 12]]);
  assert.equal(await readCalendar(annual, { column: "Anual" }), undefined);
});
