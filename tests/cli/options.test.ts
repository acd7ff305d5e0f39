import fc from "fast-check";
import { firstNotFinite, jsonPieces } from "../../ts/analyses/shared/json.ts";
import { fileOption, required } from "../../ts/analyses/shared/options.ts";
import { flagOf, optionsOf, resolveOptions } from "../../ts/analyses/shared/resolve.ts";
import { parseArguments } from "../../ts/cli/arguments.ts";
import { progressDisplay } from "../../ts/cli/progress.ts";
import { InputError, say } from "../../ts/core/notice.ts";
import { readAll } from "../../ts/host/io.ts";
import { assert } from "../support/assert.ts";
import { analyses } from "./tally.ts";

const options = optionsOf(await analyses.tally());
const resolve = (...args) => resolveOptions(options, parseArguments(args, options).given, flagOf);

Deno.test("unset options take the interface's defaults", () => {
  const { periods, confidence, validate, method } = resolve();
  assert.deepEqual(periods, [2, 5, 10, 20, 50, 100, 500, 1000, 5000, 10000]);
  assert.deepEqual([confidence, validate, method], [0.9, false, undefined]);
});

Deno.test("values may be negative, listed, repeated, or in any letter case", () => {
  assert.equal(resolve("--shift", "-0.3").shift, -0.3);
  assert.deepEqual(resolve("--outlet=-107.4,24.8").outlet, [-107.4, 24.8]);
  assert.deepEqual(resolve("--outlet", "-107.4, 24.8").outlet, [-107.4, 24.8]);
  assert.deepEqual(resolve("--periods", "100,2.33", "--periods", "1e3,100").periods, [2.33, 100, 1000]);
  assert.deepEqual(resolve("--method", "LMoments,moments").method, ["lmoments", "moments"]);
  assert.deepEqual(resolve("--exclude", "El Mahone,Choix\\, Sin.").exclude, ["El Mahone", "Choix, Sin."]);
  assert.equal(resolve("--date-order", "dmy", "--date-order", "mdy").dateOrder, "mdy");
  assert.equal(resolve("--validate", "a.csv").validate, true);
});

Deno.test("an option of several files takes the words up to the next flag", () => {
  const line = parseArguments(["a", "--rain", "b", "c,d", "--sites", "e", "f--f", "--", "--g"], options);
  assert.deepEqual(line, { positionals: ["a", "f--f", "--g"], given: { rain: ["b", "c,d"], sites: "e" } });
});

Deno.test("a bad option is refused with its name, what was found and what is wanted", () => {
  const cases = [
    [["--perods", "2"], /no option "--perods"\. Did you mean --periods\?/],
    [["-periods", "2"], /no option "-periods"\. Did you mean --periods\?/],
    [["--conf", "0.9"], /Did you mean --confidence\?/],
    [["--constructor"], /no option "--constructor"/],
    [["--method", "moments,likelyhood"], /--method cannot be "likelyhood".*Did you mean likelihood\?/],
    [["--confidence", "90"], /--confidence cannot be 90: it takes a number from 0.5 to 0.999/],
    [["--confidence", "0,9"], /cannot be "0,9"/],
    [["--periods", "10,000"], /cannot be 0: .* above 1 and at most 1000000/],
    [["--periods", "2,,5"], /cannot be ""/],
    [["--resamples", "1.5"], /a whole number/],
    [["--seed", "0x10"], /cannot be "0x10"/],
    [["--shift", "1e999"], /cannot be Infinity/],
    [["--seed"], /--seed needs a value/],
    [["--sheet", "--validate"], /--sheet needs a value/],
    [["--validate=maybe"], /true or false/],
    [["--outlet", "1,2,3"], /takes 2 values, but has 3/],
    [["--sites", "a", "--sites", "b"], /takes one file/],
  ];
  for (const [args, message] of cases) assert.throws(() => resolve(...args), { name: "InputError", message });
  assert.throws(() => resolveOptions({ basin: required(fileOption()) }, {}, flagOf), /--basin needs a value: a file/);
});

Deno.test("any command line is read, or refused in both languages", () => {
  const word = fc.oneof(fc.constantFrom(...Object.keys(options).map(flagOf), "-", "--", "-1", "2,3"), fc.string());
  const check = (args) => {
    try {
      assert.ok(resolve(...args).periods.every((period) => period > 1));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      assert.notEqual(say(error.notice, "es"), error.message);
    }
  };
  fc.assert(fc.property(fc.array(word, { maxLength: 5 }), check), { seed: 1, numRuns: 500 });
});

Deno.test("JSON in pieces says what JSON.stringify says", () => {
  const result = fc.dictionary(fc.string(), fc.anything());
  const check = (value) =>
    assert.deepEqual(JSON.parse([...jsonPieces(value)].join("")), JSON.parse(JSON.stringify(value)));
  fc.assert(fc.property(result, check), { seed: 1, numRuns: 300 });
  const pieces = [...jsonPieces({ step: { sites: Array(20_000).fill({ site: "Huites", n: 51 }) } })];
  assert.ok(pieces.length > 5 && pieces.every((piece) => piece.length < 70_000));
  assert.equal(firstNotFinite({ a: [1, { b: "x" }], c: [{ d: 1 }, { d: NaN }] }), ".c[1].d");
});

Deno.test("progress shows only on long work, and a terminal's line is cleared", () => {
  const shown = (terminal, stepMs) => {
    let now = 0;
    const lines = [];
    const display = progressDisplay({ label: "W", terminal, write: (text) => lines.push(text), nowMs: () => now });
    for (let done = 1; done <= 4; done++) {
      now += stepMs;
      display.report(done, 4);
    }
    display.clear();
    return lines;
  };
  assert.deepEqual(shown(true, 100), []);
  assert.deepEqual(shown(true, 1000), ["\rW 50%", "\rW 75%", "\r     \r"]);
  assert.deepEqual(shown(false, 1000), ["W 50%\n"]);
});

Deno.test("a stream is read whole up to the limit, and given up past it", () => {
  const stream = (left) => ({
    size: 0,
    read(buffer) {
      const count = Math.min(left, buffer.length, 50_000);
      buffer.fill(7, 0, count);
      left -= count;
      return count;
    },
    close() {},
  });
  assert.deepEqual(readAll(stream(200_000), 200_000), new Uint8Array(200_000).fill(7));
  for (const size of [2 ** 20, 2 ** 21, 2_500_001]) {
    assert.deepEqual(readAll(stream(size)), new Uint8Array(size).fill(7));
  }
  assert.equal(readAll(stream(Infinity), 200_000), undefined);
});
