/** Compiles the AssemblyScript kernels into dist/. */
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];

/** Passes over a grid call many short functions for each cell, and `deno fmt` strips a function's `@inline`. */
const inlineShortFunctions = {
  afterCompile(module: binaryen.Module): void {
    binaryen.setOptimizeLevel(3);
    binaryen.setFlexibleInlineMaxSize(300);
    module.runPasses(["inlining-optimizing"]);
  },
} as NonNullable<asc.APIOptions["transforms"]>[number];

for (const [name, transforms] of Object.entries({ statistics: [], terrain: [inlineShortFunctions] })) {
  const args = [`assembly/${name}.ts`, "--outFile", `dist/${name}.wasm`, ...FLAGS];
  const { error, stderr } = await asc.main(args, { transforms });
  if (error) {
    console.error(stderr.toString());
    Deno.exit(1);
  }
}
