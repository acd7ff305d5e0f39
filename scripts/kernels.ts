/** Compiles the AssemblyScript kernels into dist/. */
import asc from "assemblyscript/asc";

const KERNELS = ["statistics", "terrain"];
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];

for (const name of KERNELS) {
  const { error, stderr } = await asc.main([`assembly/${name}.ts`, "--outFile", `dist/${name}.wasm`, ...FLAGS]);
  if (error) {
    console.error(stderr.toString());
    Deno.exit(1);
  }
}
