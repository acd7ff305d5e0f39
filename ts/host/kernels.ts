/** Loads the kernels from dist/ under Deno and Node. Importing this module is enough. */
import { provideKernels } from "../kernel/modules.ts";
import { readAll } from "./io.ts";
import { runtime } from "./runtime.ts";

/** The build defines this: its kernels lie beside its code. */
declare const BUNDLED: true | undefined;
const FOLDER = typeof BUNDLED === "undefined" ? "../../dist" : ".";

provideKernels((name) => {
  const url = new URL(`${FOLDER}/${name}.wasm`, import.meta.url);
  return new WebAssembly.Module(readAll(runtime.open(url))!);
});
