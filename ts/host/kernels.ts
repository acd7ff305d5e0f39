/** Loads the kernels from dist/ under Deno and Node. Importing this module is enough. */
import { provideKernels } from "../kernel/modules.ts";
import { builtFile } from "./built.ts";
import { readAll } from "./io.ts";
import { runtime } from "./runtime.ts";

provideKernels((name) => new WebAssembly.Module(readAll(runtime.open(builtFile(`${name}.wasm`)))!));
