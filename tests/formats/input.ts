import { InputError, say } from "../../ts/core/notice.ts";
import { readSeries } from "../../ts/formats/read-series.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";

export function file(content, name = "data.csv") {
  return { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
}

export function projectFile(path) {
  return file(Deno.readFileSync(projectPath(path)), path);
}

export function read(content, options = {}) {
  return readSeries([file(content)], options);
}

export function codes(notices) {
  return notices.map(({ code }) => code);
}

/** The English text of the notice with that code. */
export function said(notices, code) {
  const found = notices.find((item) => item.code === code);
  assert.ok(found, `no ${code} among ${codes(notices)}`);
  return say(found, "en");
}

export function assertRefused(promise, code, pattern = /./) {
  return assert.rejects(promise, (error) => {
    assert.ok(error instanceof InputError, error);
    assert.equal(error.code, code, error.message);
    assert.match(error.message, pattern);
    assert.doesNotMatch(say(error.notice, "es"), /undefined|NaN|\[object/);
    return true;
  });
}
