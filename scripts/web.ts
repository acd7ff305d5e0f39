/** Builds the web page as a flat folder for a server, and as one file to open from disk or to send. */
import { build, type BuildOptions } from "esbuild";
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { toBase64 } from "../ts/core/base64.ts";
import { STYLE } from "../ts/report/style.ts";
import { EXAMPLES } from "../ts/web/common/examples.ts";
import { BUNDLING } from "./bundling.ts";
import { writeLicences } from "./licences.ts";

/** A page opened from disk may load classic scripts, but no modules. */
const CLASSIC = {
  bundle: true,
  format: "iife",
  target: "es2022",
  platform: "browser",
  plugins: BUNDLING.plugins,
  jsx: "automatic",
  jsxImportSource: "preact",
  write: false,
  minify: true,
  metafile: true,
  logLevel: "warning",
} satisfies BuildOptions;

function encoded(names: string[], pathOf: (name: string) => string): string {
  return JSON.stringify(Object.fromEntries(names.map((name) => [name, toBase64(Deno.readFileSync(pathOf(name)))])));
}

/** The policy then admits each script by its hash, and no other. */
function inOneFile(files: Record<string, string>, licences: string): string {
  const hashes: string[] = [];
  const page = files["index.html"].replace(/<script src="([^"]+)">/g, (_, name) => {
    const code = files[name].replace(/<(?=\/script|!--)/gi, "\\x3c");
    hashes.push(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
    return `<script>${code}`;
  });
  return page.replace('<link rel="stylesheet" href="page.css">', () => `<style>${files["page.css"]}</style>`)
    .replace("script-src 'self'", `script-src ${hashes.join(" ")}`) + `<!--\n${licences.replaceAll("--", "- -")}-->\n`;
}

export async function buildWeb(folder: string, single: string): Promise<void> {
  const [page, engine] = await Promise.all([
    build({ ...CLASSIC, entryPoints: ["ts/web/main.tsx"] }),
    build({
      ...CLASSIC,
      entryPoints: ["ts/web/worker/main.ts"],
      define: { KERNELS: encoded(["statistics", "terrain"], (name) => `dist/${name}.wasm`) },
    }),
  ]);
  const examples = encoded(EXAMPLES.flatMap(({ paths }) => paths), (path) => `examples/${path}`);
  const sheets = ["node_modules/leaflet/dist/leaflet.css", "ts/web/page.css"].map((path) =>
    Deno.readTextFileSync(path)
  );
  const files = {
    "index.html": Deno.readTextFileSync("ts/web/index.html"),
    "page.css": [STYLE, ...sheets].join("\n"),
    "page.js": page.outputFiles[0].text,
    "engine.js": `var avenidaEngine = "${gzipSync(engine.outputFiles[0].contents).toString("base64")}";\n`,
    "examples.js": `var avenidaExamples = ${examples};\n`,
  };
  Deno.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) Deno.writeTextFileSync(`${folder}/${name}`, text);
  writeLicences(folder, page.metafile, engine.metafile);
  Deno.writeTextFileSync(single, inOneFile(files, Deno.readTextFileSync(`${folder}/LICENCES.txt`)));
}
