/** A run loads one language and one analysis: it must work in a copy of dist/ that has nothing else. */
import { build, stop } from "esbuild";
import { COMMAND_LINE } from "../../scripts/bundling.ts";
import { withCommonChunk } from "../../scripts/common-chunk.ts";
import { analyses } from "../../ts/analyses/mod.ts";
import { inWorkspace } from "../released/workspace.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { folderTest, run } from "./spawn.ts";

const OTHER_ANALYSES = Object.keys(analyses).filter((name) => name !== "site");
const OTHER_SUBJECTS = ["region", "ungauged", "b17c", "bounded", "rain", "terrain", "runoff", "simulate"];
const NOT_SITE = [
  ...OTHER_ANALYSES.map((name) => `ts/analyses/${name}/`),
  ...OTHER_SUBJECTS.map((subject) => `ts/hydrology/${subject}/`),
];
const HUITES = ["site", projectPath("examples/sinaloa/peaks.csv"), "--site=Huites", "--resamples=50", "--out=out"];

const { metafile } = await build(await withCommonChunk(COMMAND_LINE)).finally(stop);

/** Copies dist/ into `checkout`, but for the chunks that hold any source whose path has one of `parts`. */
function copyWithout(checkout, parts) {
  const isUnwanted = (source) => source.startsWith("ts/") && parts.some((part) => source.includes(part));
  const kept = Object.entries(metafile.outputs).filter(([, { inputs }]) => !Object.keys(inputs).some(isUnwanted));
  Deno.mkdirSync(`${checkout}/dist`, { recursive: true });
  for (const path of [...kept.map(([path]) => path), "dist/statistics.wasm", "dist/terrain.wasm"]) {
    Deno.copyFileSync(projectPath(path), `${checkout}/${path}`);
  }
}

for (const [lang, other, lead] of [["es", "en", /avenida de 100 años/], ["en", "es", /100-year flood/]]) {
  folderTest(`site in ${lang} reads no word of ${other}, and nothing of another analysis`, {}, async (cwd) => {
    copyWithout(cwd, [`/${other}.ts`, ...NOT_SITE]);
    const avenida = (...args) => run([Deno.execPath(), "run", "-A", "dist/avenida.js"], args, { cwd });
    const { code, out, err } = await avenida(...HUITES, "--lang", lang);
    assert.equal(code, 0, err);
    assert.match(out, lead);
    assert.match(Deno.readTextFileSync(`${cwd}/out/report.html`), lead);
    for (const needing of [[...HUITES, "--lang", other], ["region", "--help", "--lang", lang]]) {
      assert.match((await avenida(...needing)).err, /Module not found/);
    }
  });
}

folderTest("every released command writes its folder in Spanish alone", {}, async (checkout) => {
  copyWithout(checkout, ["/en.ts"]);
  await inWorkspace(checkout, projectPath("tests/fixtures/released/d8895f7"), async ({ cases, output, text }) => {
    const byCommand = Map.groupBy(cases("run"), ({ args }) => args[0]);
    assert.equal(byCommand.size, 13);
    for (const [command, [{ args }]] of byCommand) {
      await output(...args, "--lang=es", "--format=text", "--out", command);
      assert.match(text(`${command}/report.html`), /<html lang="es"/);
    }
  });
});
