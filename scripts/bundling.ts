import type { BuildOptions } from "esbuild";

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
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: "warning",
} satisfies BuildOptions;
