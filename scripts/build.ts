/** Bundles the command line into dist/, beside the kernels, the worker into dist/edge/ and the page into dist/web/ and dist/avenida.html. */
import { build, stop } from "esbuild";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../ts/core/notice.ts";
import { COMMAND_LINE, ROUTING_THREAD } from "./bundling.ts";
import { withCommonChunk } from "./common-chunk.ts";
import { buildEdge } from "./edge.ts";
import { writeLicences } from "./licences.ts";
import { buildWeb } from "./web.ts";

try {
  const { model } = parseArgs({ args: Deno.args, options: { model: { type: "string" } } }).values;
  // A task starts at the project's root, wherever it is called.
  await buildEdge("dist/edge", model && resolve(Deno.env.get("INIT_CWD") ?? ".", model));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(2);
}

await buildWeb("dist/web", "dist/avenida.html");

const { outputFiles, metafile } = await build(await withCommonChunk(COMMAND_LINE));
outputFiles.push(...(await build(ROUTING_THREAD)).outputFiles);
await stop();
writeLicences("dist", metafile);

// Chunks are named by their contents, so those of an earlier build would pile up.
for (const { name } of Deno.readDirSync("dist")) if (name.endsWith(".js")) Deno.removeSync(`dist/${name}`);

for (const { path, text } of outputFiles) {
  // Before it starts, Deno reads every chunk that a literal `import()` names, the unused heavy ones too.
  Deno.writeTextFileSync(path, text.replace(/\bimport\(("\.\/[\w.-]+\.js")\)/g, "import(String($1))"));
}
