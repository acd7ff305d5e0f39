import type { BuildOptions, Plugin } from "esbuild";
import { fileURLToPath } from "node:url";

export const projectPath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Under Node and Deno, sql.js would call `require`, which a bundle lacks. It needs no file, so it is kept from it. */
const portableSqlite: Plugin = {
  name: "portable-sqlite",
  setup({ onLoad }): void {
    onLoad({ filter: /sql-wasm-inline\.js$/ }, ({ path }) => ({
      contents: Deno.readTextFileSync(path).replace("globalThis.process?.versions?.node", "false")
        .replace(/require\("node:\w+"\)/g, "undefined"),
    }));
  },
};

/** mdb-reader's ciphers would bring Node's streams along, and serve only for encrypted `.accdb` files. */
const withoutCiphers: Plugin = {
  name: "without-ciphers",
  setup({ onResolve, onLoad }): void {
    onResolve({ filter: /^(browserify-aes|create-hash)\b/ }, ({ path }) => ({ path, namespace: "cipher" }));
    onLoad({ filter: /./, namespace: "cipher" }, () => ({ contents: "export default {};" }));
  },
};

/** A bundle has no packages beside it to read, so it holds these two files. */
const pictureAssets: Plugin = {
  name: "picture-assets",
  setup({ onLoad }): void {
    onLoad({ filter: /picture-assets\.ts$/ }, ({ path }) => ({
      contents: [...Deno.readTextFileSync(path).matchAll(/export const (\w+)[^"]+("[^"]+")/g)]
        .map(([, name, file]) => `export { default as ${name} } from ${file} with { type: "bytes" };`).join("\n"),
    }));
  },
};

/** write-excel-file would compress in web workers, which Node lacks. report/archive.ts compresses its file anyway. */
const withoutZipWorkers: Plugin = {
  name: "without-zip-workers",
  setup({ onLoad }): void {
    onLoad({ filter: /write-excel-file.*zipToArrayBuffer\.js$/ }, () => ({
      contents:
        'import { zipSync } from "fflate"; export default async (files) => zipSync(files, { level: 0 }).buffer;',
    }));
  },
};

/** What the command line and the library share: chunks in dist/, beside the kernels. */
export const BUNDLING = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "node20",
  // Libraries' browser builds ask for no Node built-ins, which Deno is slow to load.
  platform: "browser",
  external: ["node:*"],
  define: { BUNDLED: "true" },
  plugins: [portableSqlite, withoutCiphers, pictureAssets, withoutZipWorkers],
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: "warning",
} satisfies BuildOptions;

/** The command line and its threads, as text and with a list of what each chunk holds. */
export const COMMAND_LINE = {
  ...BUNDLING,
  entryPoints: {
    avenida: "cli.ts",
    "service-thread": "ts/http/thread-entry.ts",
    "pool-thread": "ts/cli/pool-entry.ts",
  },
  write: false,
  metafile: true,
} satisfies BuildOptions;

/** Built apart, so that it starts without the command line's chunks. */
export const ROUTING_THREAD = {
  ...BUNDLING,
  entryPoints: { "routing-thread": "ts/host/routing-entry.ts" },
  write: false,
} satisfies BuildOptions;
