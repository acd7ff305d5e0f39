import { assert } from "../support/assert.ts";
import { assertRefused, codes, read, said } from "./input.ts";

/** Rows for every day of 2003 to 2005: 1 on each, but 900, 880 and 70 on three of them. */
function daily(spell, keep = (_day) => true) {
  const peaks = { "2003-12-31": 900, "2004-01-01": 880, "2005-03-04": 70 };
  return Array.from({ length: 1096 }, (_, i) => new Date(Date.UTC(2003, 0, 1 + i)).toISOString().slice(0, 10))
    .filter(keep).map((day) => `${spell(...day.split("-"))},${peaks[day] ?? 1}`).join("\n");
}

Deno.test("a daily series gives calendar-year maxima, and says so", async () => {
  const tables = [
    `date,flow\n${daily((y, m, d) => `${y}-${m}-${d}`)}`,
    `Fecha,Gasto\n${daily((y, m, d) => `${d}/${m}/${y} 08:00 a. m.`)}`,
    `año,mes,día,gasto\n${daily((y, m, d) => `${y},${m},${d}`)}`,
    `year,date,flow\n${daily((y, m, d) => `${y},${y}${m}${d}`)}`,
    daily((y, m, d) => `${m}/${d}/${y}`),
  ];
  for (const table of tables) {
    const { series, notices } = await read(table);
    const dates = ["2003-12-31", "2004-01-01", "2005-03-04"];
    assert.deepEqual(series, [{ site: "data", years: [2003, 2004, 2005], values: [900, 880, 70], dates }]);
    assert.match(said(notices, "annual-maxima-taken"), /3 from 1096/);
  }
});

Deno.test("a year without rows from July to September is dropped and listed", async () => {
  const { series, notices } = await read(daily((...parts) => parts.join("-"), (day) => !/^2004-0[789]/.test(day)));
  assert.deepEqual(series[0].years, [2003, 2005]);
  assert.match(said(notices, "years-dropped"), /2004 \(74.9%\)/);
  await assertRefused(read("date,flow\n2003-01-01,5\n2003-01-02,6\n2003-01-03,7"), "no-complete-year");
});

Deno.test("monthly rows give annual maxima", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `${2000 + Math.floor(i / 12)},${i % 12 + 1},${i}`);
  assert.deepEqual((await read(`year,month,peak\n${rows.join("\n")}`)).series[0].values, [11, 23]);
});

Deno.test("dated annual maxima are kept as they are", async () => {
  const dates = ["1891-00-00", "1904-06-00", "20 Sep 1984", '"Feb 11, 1986"', "3 de marzo de 1987", "04-ago-88"];
  const { series, notices } = await read(`date,peak\n${dates.map((date, i) => `${date},${i}`).join("\n")}`);
  assert.deepEqual(series, [{
    site: "data",
    years: [1891, 1904, 1984, 1986, 1987, 1988],
    values: [0, 1, 2, 3, 4, 5],
    dates: ["1891", "1904-06", "1984-09-20", "1986-02-11", "1987-03-03", "1988-08-04"],
  }]);
  assert.deepEqual(codes(notices), ["century-assumed"]);
});

Deno.test("two peaks in a calendar year are water years, or a duplicate", async () => {
  const { series, notices } = await read("date,peak\n2002-03-01,1\n2003-02-23,2\n2003-12-12,3");
  assert.deepEqual(series[0].years, [2002, 2003, 2004]);
  assert.deepEqual(codes(notices), ["water-years-assumed"]);
  await assertRefused(read("date,peak\n2002-03-01,1\n2003-02-23,2\n2003-05-12,3"), "year-repeated", /lines 3 and 4/);
  await assertRefused(read("date,peak\n2003-02-23,2\n2003-02-23,3"), "date-repeated", /lines 2 and 3/);
  assert.deepEqual((await read("water year,date,peak\n2004,12/11/2003,3")).series[0].years, [2004]);
});

Deno.test("03/04/1990 needs a day above 12, or --date-order", async () => {
  const text = "fecha,gasto\n03/04/1990,5\n05/06/1991,6";
  await assertRefused(read(text), "date-order-ambiguous", /line 2.*03\/04\/1990.*--date-order/);
  assert.deepEqual((await read(text, { dateOrder: "mdy" })).series[0].years, [1990, 1991]);
  assert.deepEqual((await read(`${text}\n13/01/1992,7`)).series[0].years, [1990, 1991, 1992]);
  await assertRefused(read(`${text}\n13/01/1992,7`, { dateOrder: "mdy" }), "date-unreadable", /line 4/);
  await assertRefused(read(`${text}\n30/02/1992,7`), "date-unreadable", /line 4/);
});
