/** Loads the kernels from dist/ under Deno and Node. Importing this module is enough. */
import { provideKernels } from "../kernel/modules.ts";

provideKernels((name) => {
  const url = new URL(`../../dist/${name}.wasm`, import.meta.url);
  return new WebAssembly.Module(Deno.readFileSync(url));
});
