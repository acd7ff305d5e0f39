/**
 * esbuild makes a chunk for each set of lazy imports that shares some code, and `site` would load over a hundred of
 * them. This keeps all that it needs for a plain table in one, and its words in one for each language.
 */
import { build, type BuildOptions, type Plugin } from "esbuild";
import { basename, dirname, resolve } from "node:path";

const MAIN = "ts/cli/main.ts";
const ROOTS = ["ts/analyses/site/definition.ts", "ts/analyses/site/view.ts", "ts/analyses/shared/views/read.ts"];

/** The modules that are imported lazily, by the chunk that they join, and all the modules of those chunks. */
async function findModules(options: BuildOptions): Promise<{ lazy: Record<string, string[]>; all: Set<string> }> {
  const { inputs } = (await build({ ...options, write: false, metafile: true })).metafile;
  const lazy: Record<string, string[]> = { common: [...ROOTS, MAIN].map((path) => resolve(path)), en: [], es: [] };
  const all = new Set([...ROOTS, MAIN]);
  for (const module of all) {
    for (const { path, kind, external } of inputs[module].imports) {
      if (external) continue;
      if (kind !== "dynamic-import") all.add(path);
      else if (module.endsWith("/words.ts")) lazy[basename(path, ".ts")].push(resolve(path));
    }
  }
  return { lazy, all: new Set([...all].map((path) => resolve(path))) };
}

/** Modules share a chunk when the same entries reach them. So every other module imports the whole, and none a part. */
export async function withCommonChunk<Options extends BuildOptions>(options: Options): Promise<Options> {
  const { lazy, all } = await findModules(options);
  function redirected(original: string, target: string): string {
    const chunk = Object.keys(lazy).find((name) => lazy[name].includes(target));
    return chunk ? `import("chunk:${chunk}").then((chunk) => chunk.lazy${lazy[chunk].indexOf(target)})` : original;
  }
  const plugin: Plugin = {
    name: "common-chunk",
    setup({ onResolve, onLoad }): void {
      onResolve({ filter: /^chunk:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "chunk" }));
      onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => ({
        contents: lazy[path].map((module, i) => `export * as lazy${i} from ${JSON.stringify(module)};`).join("\n"),
        resolveDir: ".",
      }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const source = Deno.readTextFileSync(path)
          .replace(/\bimport\("(\.[^"]+)"\)/g, (whole, target) => redirected(whole, resolve(dirname(path), target)));
        return {
          contents: all.has(path) ? source : source.replace(/^import /m, 'import "chunk:common";$&'),
          loader: "ts",
        };
      });
    },
  };
  return { ...options, plugins: [...options.plugins ?? [], plugin] };
}
