import fc from "fast-check";
import { InputError, say } from "../../../ts/core/notice.ts";
import { dateOf } from "../../../ts/core/time-record.ts";
import { assert } from "../../support/assert.ts";
import { file } from "../input.ts";
import * as make from "./samples.ts";

const { range } = make;
const flow = (i) => 1017 + 131 * i;
const SAMPLES = {
  "peak RDB": make.peakRdb(range(6, (i) => [`195${i}-11-2${i}`, flow(i), ["", "2,7", "5"][i % 3]])),
  "WATSTORE": make.watstore(range(6, (i) => [`195${i}112${i}`, flow(i), ["", "27", "5"][i % 3]])),
  "daily RDB": make.dailyRdb(range(6, (i) => [`1950-11-2${i}`, flow(i), "A:e"])),
  "NRFA": make.nrfa(range(6, (i) => [`2${i} Nov 195${i}`, flow(i) / 8]), ["1952,1953"]),
  "NOAA": make.noaa([
    ["19900101 01:00", "0.15"],
    ["19900101 04:00", "999.99", "a"],
    ["19900101 09:00", "2.75", "A"],
    ["19900101 12:00", "999.99", "["],
    ["19900101 15:00", "999.99", "]"],
    ["19900101 18:00", "1.25"],
  ]),
  "days": make.csv([
    ["Año", "Mes", ...range(31), "Nota"],
    ...[1, 3, 5].map((m) => [1990, m, ...make.days(31, flow(m)), ""]),
  ]),
  "months": make.csv([
    ["Año", ...make.MESES, "Nota"],
    ...range(4, (i) => [1990 + i, ...range(12, (m) => flow(i * m)), ""]),
  ]),
};

/** Every value read, as `date value`. Refusals must be `InputError`s, and all that is said must read well. */
async function outcome(text) {
  let found;
  try {
    found = make.formatsOf(file(text)).length > 0 ? make.readAgency(text) : await make.readCalendar(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found = { skipped: [error.notice], notices: [] };
  }
  const { series = [], records = [], skipped = [], notices = [] } = found ?? {};
  for (const item of [...skipped, ...notices]) {
    for (const lang of ["en", "es"]) assert.doesNotMatch(say(item, lang), /undefined|NaN|\[object/);
  }
  const pairs = series.flatMap(({ dates, values }) => values.map((value, i) => [dates[i], value]));
  for (const record of records) {
    record.values.forEach((value, i) => Number.isNaN(value) || pairs.push([dateOf(record, i), value]));
  }
  assert.ok(pairs.every(([, value]) => Number.isFinite(value)));
  return { values: pairs.map((pair) => pair.join(" ")), said: [...skipped, ...notices].map(({ code }) => code) };
}

for (const [name, text] of Object.entries(SAMPLES)) {
  const assertNothingNew = async (damaged) => {
    const [whole, part] = [await outcome(text), await outcome(damaged)];
    assert.ok(whole.values.length > 0);
    assert.deepEqual(part.values.filter((value) => !whole.values.includes(value)), [], damaged);
  };

  Deno.test(`${name}: cut at any character, it gives no value that the whole file lacks`, async () => {
    for (let end = 0; end < text.length; end++) await assertNothingNew(text.slice(0, end));
  });

  Deno.test(`${name}: a line repeated or joined to the next gives no new value`, async () => {
    const lines = text.split("\n");
    for (let i = 0; i < lines.length - 1; i++) {
      await assertNothingNew(lines.toSpliced(i, 0, lines[i]).join("\n"));
      await assertNothingNew(lines.toSpliced(i, 2, lines[i] + lines[i + 1]).join("\n"));
    }
  });

  Deno.test(`${name}: a separator lost or doubled gives no new value`, async () => {
    for (const { index, 0: mark } of text.matchAll(/[\t,]/g)) {
      for (const put of ["", mark + mark]) await assertNothingNew(text.slice(0, index) + put + text.slice(index + 1));
    }
  });

  Deno.test(`${name}: random damage is read or refused, and never crashes`, async () => {
    const edit = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom(...'09 \t\n,."-[]#aA', "", "1e99", "\0"));
    const damage = (edits) => edits.reduce((own, [at, cut, put]) => own.slice(0, at) + put + own.slice(at + cut), text);
    const survives = fc.asyncProperty(
      fc.array(edit, { maxLength: 4 }),
      async (edits) => void await outcome(damage(edits)),
    );
    await fc.assert(survives, { seed: 4, numRuns: 120 });
  });
}
