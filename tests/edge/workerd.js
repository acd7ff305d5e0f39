/** `node workerd.js FOLDER [text|json|data MODEL]` serves a built worker from workerd, on a free loopback port. */
import { readFileSync } from "node:fs";
import process from "node:process";
import { Miniflare } from "miniflare";

const [folder, kind, model] = process.argv.slice(2);
const BINDINGS = {
  text: () => ({ textBlobBindings: { MODEL: model } }),
  json: () => ({ bindings: { MODEL: JSON.parse(readFileSync(model, "utf8")) } }),
  data: () => ({ dataBlobBindings: { MODEL: model } }),
};

const workerd = new Miniflare({
  modules: true,
  modulesRoot: folder,
  scriptPath: `${folder}/worker.js`,
  modulesRules: [{ type: "CompiledWasm", include: ["**/*.wasm"] }],
  compatibilityDate: "2026-04-01",
  host: "127.0.0.1",
  port: 0,
  // Otherwise miniflare downloads sample request metadata.
  cf: false,
  ...BINDINGS[kind]?.(),
});
console.error(`Listening on ${(await workerd.ready).origin}`);
