import fc from "fast-check";
import { say } from "../../ts/core/notice.ts";
import { readRain } from "../../ts/formats/rain/read-rain.ts";
import { assert, assertWithin } from "../support/assert.ts";
import { projectPath, PUBLIC, publicTest } from "../support/data.ts";

const file = (text, name = "gauge.csv") => ({ name, bytes: new TextEncoder().encode(`${text}\n`) });
const read = (text, options = {}) => readRain([file(text)], options);
const readPublic = (name) => readRain([{ name, bytes: Deno.readFileSync(projectPath(`${PUBLIC}/rain/${name}`)) }]);
const codes = ({ notices }) => notices.map(({ code }) => code);

const DEPTHS = [
  { durationMin: 10, years: [2001, 2002], depthsMm: [10, 12.5] },
  { durationMin: 60, years: [2001, 2002], depthsMm: [30, 25.4] },
];
const LAYOUTS = {
  "bare minutes": "year,10,60\n2001,10,30\n2002,12.5,25.4",
  "units, out of order": "Año;1 h (mm);10 min (mm)\n2002;25,4;12,5\n2001;30;10",
  "blanks, also before units": "Year  10 min  1 h\n2001 10 30\n2002 12.5 25.4",
  "blanks": "year 10min 1h\n2001 10 30\n2002 12.5 25.4",
  "a title and two header rows": "Intensidades máximas (mm/h),,\nAño,Duración (min),\n,10,60\n2001,60,30\n2002,75,25.4",
  "a row of units": "year,10 min,1 h\n,mm/h,mm/h\n2001,60,30\n2002,75,25.4",
  "centimetres and a mean": "year,10 min (cm),1h (cm)\n2001,1,3\n2002,1.25,2.54\nmean,1.1,2.8",
  "long": "year,duration,intensity\n2001,10 min,60\n,1 h,30\n2002,10 min,75\n,1 h,25.4",
  "the CSV of maxima": "site,year,value,date,unit,duration_min\ngauge,2001,10,2001-07-01T10:00,mm,10\n" +
    "gauge,2002,12.5,2002-07-01T10:00,mm,10\ngauge,2001,30,2001-07-01T10:00,mm,60\ngauge,2002,1,2002-07-01T10:00,in,60",
};
for (const [name, text] of Object.entries(LAYOUTS)) {
  Deno.test(`maxima by duration: ${name}`, async () => {
    assert.deepEqual((await read(text)).tables, [{ site: "gauge", durations: DEPTHS }]);
  });
}

Deno.test("wide and long tables of the same maxima read alike", async () => {
  const rising = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 3, maxLength: 3 })
    .map((row) => row.toSorted((a, b) => a - b));
  const property = fc.asyncProperty(fc.array(rising, { minLength: 1, maxLength: 8 }), async (rows) => {
    const wide = await read(`year,5,30,120\n${rows.map((row, i) => [1990 + i, ...row]).join("\n")}`);
    const lines = rows.flatMap((row, i) => row.map((depth, j) => [1990 + i, [5, 30, 120][j], depth]));
    assert.deepEqual((await read(`year,duration_min,depth\n${lines.join("\n")}`)).tables, wide.tables);
    assert.deepEqual(wide.tables[0].durations[1].depthsMm, rows.map((row) => row[1]));
  });
  await fc.assert(property, { seed: 6, numRuns: 30 });
});

Deno.test("assumptions and falling depths are reported", async () => {
  const found = await read("year,10,60\n2001,10,30\n2002,12,11\n2003,9,NA");
  assert.deepEqual(codes(found), ["rain-minutes-assumed", "gaps-left-out", "rain-unit-assumed", "rain-depth-falls"]);
  assert.match(say(found.notices[3], "en"), /2002.*line 3/);
  assert.deepEqual(found.tables[0].durations[1].years, [2001, 2002]);
});

Deno.test("daily maxima stay series, in mm, even under codes for headers", async () => {
  const coded = await read("year,1005,1010\n2001,50,60\n2002,55,65");
  assert.deepEqual(coded.series.map(({ site, unit }) => [site, unit]), [["1005", "mm"], ["1010", "mm"]]);
  assert.deepEqual(codes(coded), ["rain-unit-assumed"]);
  assert.deepEqual((await read("year,rain (in)\n2001,1\n2002,2")).series[0].values, [25.4, 50.8]);
});

const CURVE = { minutes: [0, 10, 40], cumulativeMm: [0, 4, 9.5] };
const STORMS = {
  "unnamed": ["minutes,cumulative_mm\n10,4\n40,9.5", [{ storm: "", ...CURVE }]],
  "named": [
    "storm,t (min),cumulative (mm)\nA,0,0\n,10,4\n,40,9.5\n2001-07-03,0,0\n,10,4\n,40,9.5",
    [{ storm: "A", ...CURVE }, { storm: "2001-07-03", year: 2001, ...CURVE }],
  ],
  "past midnight": [
    "fecha,hora,lluvia acumulada (mm)\n23/07/2001,23:40,0\n,23:50,4\n,00:20,9.5\n" +
    "25/08/2002,23:40,0\n25/08/2002,23:50,4\n26/08/2002,00:20,9.5",
    [{ storm: "2001-07-23", year: 2001, ...CURVE }, { storm: "2002-08-25", year: 2002, ...CURVE }],
  ],
  "dated readings": [
    "datetime,cumulative_mm\n2001-07-23 14:00,2\n2001-07-23 14:10,6\n2001-07-23 14:40,11.5",
    [{ storm: "2001-07-23", year: 2001, ...CURVE }],
  ],
};
for (const [name, [text, curves]] of Object.entries(STORMS)) {
  Deno.test(`mass curves: ${name}`, async () => {
    const expected = curves.map((curve) => ({ ...curve, storm: curve.storm || "gauge" }));
    assert.deepEqual((await read(text)).storms, [{ site: "gauge", curves: expected }]);
  });
}

const REFUSALS = [
  ["storm-curve-falls", "minutes,cumulative\n0,0\n10,5\n20,4", /line 4/],
  ["storm-time-not-rising", "hora,acumulada\n14:00,0\n14:30,5\n14:20,6", /line 4/],
  ["year-unreadable", "storm,year,minutes,cumulative\nA,2O01,0,0\nA,2O01,10,5", /line 2/],
  ["rain-not-depth", "year,peak (m3/s)\n2001,50\n2002,60", /m³\/s/],
  ["rain-not-depth", "year,value,unit,duration_min\n2001,50,m³/s,60\n2001,40,m³/s,120", /m³\/s/],
  ["rain-looks-like-flow", "año,gasto máximo\n2001,50\n2002,60", /flows/],
  ["rain-looks-like-intensity", "year,5,10,60\n2001,120,90,30\n2002,100,80,25", /mm\/h/],
  ["rain-duration-unit", "year,1,2,6,12,24\n2001,20,30,40,50,60", /6 h/],
  ["year-repeated", "year,10,60\n2001,10,30\n2001,11,31", /2001 twice/],
  ["value-unreadable", "year,10,60\n2001,10,30\n2002,11,3o", /line 3/],
];
for (const [code, text, message] of REFUSALS) {
  Deno.test(`refused as ${code}: ${text.split("\n")[0]}`, () => assert.rejects(read(text), { code, message }));
}

publicTest("Environment Canada's report for Charlottetown", async () => {
  const { tables: [{ site, station, durations }], notices } = await readPublic("eccc_idf_8300301.txt");
  assert.deepEqual([site, station.name, station.elevationM, notices], ["8300301", "CHARLOTTETOWN A", 48, []]);
  assertWithin(station.lon, -63.117, 0.001);
  assert.deepEqual(durations.map(({ durationMin }) => durationMin), [5, 10, 15, 30, 60, 120, 360, 720, 1440]);
  assert.deepEqual(durations.map(({ years }) => years.length), [31, 31, 31, 31, 31, 31, 32, 32, 32]);
  const { years, depthsMm } = durations[8];
  assert.deepEqual([years[0], years[31], Math.max(...depthsMm)], [1967, 2016, 106.8]);
  assert.equal(depthsMm[years.indexOf(2009)], 106.8);
});

publicTest("Boulder's inches become millimetres", async () => {
  const { records: [{ unit, values }] } = await readPublic("boulder_hourly_1948-2013.csv");
  assert.deepEqual([unit, values.reduce((most, value) => value > most ? value : most, 0)], ["mm", 55.88]);
});
