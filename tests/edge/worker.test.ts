/** The edge bundle in real workerd and under `deno serve`, against the command line. */
import * as xlsx from "@e965/xlsx";
import { stop } from "esbuild";
import { buildEdge } from "../../scripts/edge.ts";
import { folderTest, run, withService } from "../cli/spawn.ts";
import { assert } from "../support/assert.ts";
import { csvRows, projectPath } from "../support/data.ts";

const AVENIDA = [Deno.execPath(), "run", "-A", projectPath("dist/avenida.js")];
const WORKERD = ["node", projectPath("tests/edge/workerd.js")];
const DENO_SERVE = [Deno.execPath(), "serve", "--no-config", "-R", "--allow-env=MODEL", "--host=127.0.0.1", "--port=0"];
const EDGE = projectPath("dist/edge");
const [PEAKS, SITES, TARGETS] = ["peaks", "sites", "targets"].map((name) =>
  projectPath(`examples/sinaloa/${name}.csv`)
);

const upload = (path) => new File([Deno.readFileSync(path)], path.replace(/^.*[/\\]/, ""));

function post(url, route, fields) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return fetch(new URL(`/v1/${route}`, url), { method: "POST", body });
}

async function printed(cwd, ...args) {
  const { code, out, err } = await run(AVENIDA, [...args, "--format=json"], { cwd });
  assert.equal(code, 0, err);
  return out;
}

/** Builds of V8 may differ in the last digit of `Math` functions. */
const rounded = (json) => JSON.parse(json, (_, value) => typeof value === "number" ? +value.toPrecision(10) : value);

async function assertProblem(pending, status, detail) {
  const response = await pending;
  const body = await response.json();
  assert.deepEqual([response.status, response.headers.get("content-type")], [status, "application/problem+json"]);
  assert.match(`${body.code}: ${body.detail}`, detail);
}

async function saveModel(cwd) {
  await printed(cwd, "ungauged", PEAKS, "--sites", SITES, "--targets", TARGETS, "--save-model", "m.json");
  return `${cwd}/m.json`;
}

function writeHuites(cwd) {
  const rows = csvRows("examples/sinaloa/peaks.csv").filter(({ site }) => site === "Huites");
  const book = xlsx.utils.book_new(xlsx.utils.json_to_sheet(rows));
  Deno.writeFileSync(`${cwd}/h.xlsx`, new Uint8Array(xlsx.write(book, { type: "array", compression: true })));
  const text = rows.map(Object.values).map(([, year, peak]) => `Álamos,${year},${peak}\n`).join("");
  Deno.writeFileSync(`${cwd}/latin.csv`, Uint8Array.from(`estación,año,gasto\n${text}`, (c) => c.charCodeAt(0)));
}

folderTest("the worker gives the command's results, and problems for errors", {}, async (cwd) => {
  writeHuites(cwd);
  const model = await saveModel(cwd);
  const cases = [
    ["site", { files: upload(`${cwd}/h.xlsx`) }, ["h.xlsx"]],
    ["site", { files: upload(`${cwd}/latin.csv`), lang: "es" }, ["latin.csv", "--lang=es"]],
    ["region", { files: upload(PEAKS), sites: upload(SITES) }, [PEAKS, "--sites", SITES]],
    ["estimate", { model: upload(model), targets: upload(TARGETS) }, [model, "--targets", TARGETS]],
  ];
  const expected = await Promise.all(cases.map(([route, , args]) => printed(cwd, route, ...args)));
  const check = async (url) => {
    for (const [i, [route, fields]] of cases.entries()) {
      assert.deepEqual(rounded(await (await post(url, route, fields)).text()), rounded(expected[i]));
    }
    await assertProblem(post(url, "estimate", { targets: upload(TARGETS) }), 400, /^request-no-document/);
    await assertProblem(post(url, "estimate", { model: upload(SITES), targets: upload(TARGETS) }), 422, /sites\.csv/);
    await assertProblem(post(url, "region", { files: upload(PEAKS), resamples: 1e5 }), 422, /^work-over-limit/);
    await assertProblem(post(url, "site", { files: new File(["1\n".repeat(2e5)], "a") }), 422, /^table-too-large/);
    await assertProblem(fetch(new URL("/v1/ungauged", url), { method: "POST" }), 404, /\/v1\/estimate/);
    const { paths } = await (await fetch(new URL("/v1/openapi.json", url))).json();
    assert.deepEqual(Object.keys(paths), ["/v1/site", "/v1/region", "/v1/estimate", "/healthz"]);
  };
  await withService(WORKERD, [EDGE], check);
  await withService(DENO_SERVE, [`${EDGE}/worker.js`], check);
});

folderTest("the model may be built in, bound, or given to avenida serve", { "bad.json": "{" }, async (cwd) => {
  const model = await saveModel(cwd);
  const expected = rounded(await printed(cwd, "estimate", model, "--targets", TARGETS)).targets;
  await assert.rejects(buildEdge(`${cwd}/edge`, `${cwd}/bad.json`), { name: "InputError", message: /bad\.json/ });
  await buildEdge(`${cwd}/edge`, model).finally(stop);
  const estimate = (url) => post(url, "estimate", { targets: upload(TARGETS) });
  const answersFrom = (name) => async (url) => {
    const { targets, provenance } = rounded(await (await estimate(url)).text());
    assert.deepEqual([targets, provenance.inputs[0].name], [expected, name]);
  };
  // Each is stopped before any failure is raised.
  const outcomes = await Promise.allSettled([
    withService(WORKERD, [`${cwd}/edge`], answersFrom("m.json")),
    withService(DENO_SERVE, [`${cwd}/edge/worker.js`], answersFrom("m.json")),
    withService(AVENIDA, ["serve", "--port=0", "--model", model], answersFrom("m.json")),
    withService(DENO_SERVE, [`${EDGE}/worker.js`], answersFrom("MODEL"), {
      env: { MODEL: Deno.readTextFileSync(model) },
    }),
    ...["json", "data"].map((kind) => withService(WORKERD, [EDGE, kind, model], answersFrom("MODEL"))),
    withService(
      WORKERD,
      [`${cwd}/edge`, "text", `${cwd}/bad.json`],
      (url) => assertProblem(estimate(url), 500, /MODEL/),
    ),
  ]);
  for (const { reason } of outcomes) assert.ifError(reason);
  const refused = await run(AVENIDA, ["serve", "--port=0", "--model", "bad.json"], { cwd });
  assert.deepEqual([refused.code, /bad\.json/.test(refused.err)], [2, true]);
});
