/** Compiles the AssemblyScript kernels into dist/. */
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { CONSTANTS, ENUMS } from "../ts/kernel/enums.ts";
import { FAMILIES } from "../ts/kernel/families.ts";

const FLAGS = [
  // Profiles name the kernels' functions with `AVENIDA_NAMES=1`.
  ...Deno.env.get("AVENIDA_NAMES") ? ["--debug"] : [],
  "-O3",
  "--noAssert",
  "--runtime",
  "stub",
  "--enable",
  "simd",
  "--use",
  "abort=",
  "--disableWarning",
  "112",
];

/** "at-site" becomes `atSite`. The last member, `SIZE`, counts the others. */
function enumSource(name: string, members: readonly string[]): string {
  const identifiers = members.map((member) => member.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  return `export enum ${name} { ${identifiers}, SIZE }`;
}

const families = Object.entries(FAMILIES);

/** Two modules that only the compiler sees, so that nothing is listed on both sides. */
const GENERATED = {
  [resolve("assembly/enums.ts")]: [
    ...Object.entries(ENUMS).map(([name, members]) => enumSource(name, members)),
    ...Object.entries(CONSTANTS).map(([name, value]) => `export const ${name} = ${value};`),
  ],
  [resolve("assembly/distributions/families.ts")]: [
    ...families.map(([name]) => `import { ${name} } from "./${name}";`),
    `import { Distribution } from "./distribution";`,
    "export const FAMILIES: StaticArray<Distribution> = [",
    ...families.map(([name, { parameters }], id) => `${name}.register(${id}, ${parameters.length}),`),
    "];",
  ],
};

async function readSource(file: string, folder: string): Promise<string | null> {
  const path = resolve(folder, file);
  return GENERATED[path]?.join("\n") ?? await readFile(path, "utf8").catch(() => null);
}

/** Hot loops call many short functions, and `deno fmt` strips a function's `@inline`. */
const inlineShortFunctions = {
  afterCompile(module: binaryen.Module): void {
    binaryen.setOptimizeLevel(3);
    binaryen.setFlexibleInlineMaxSize(300);
    // A huge function would keep V8's one optimizing thread from the hot ones for much of a short run.
    binaryen.setOneCallerInlineMaxSize(300);
    module.runPasses(["inlining-optimizing"]);
  },
} as NonNullable<asc.APIOptions["transforms"]>[number];

/** Each thread makes an instance on the one memory. Without the last flag, a second instance would clear its tables. */
const SHARED = "--enable threads --importMemory --sharedMemory --maximumMemory 65536 --zeroFilledMemory".split(" ");

for (const [name, source, ...own] of [["statistics"], ["terrain"], ["terrain-shared", "terrain", ...SHARED]]) {
  const args = [`assembly/${source ?? name}.ts`, "--outFile", `dist/${name}.wasm`, ...FLAGS, ...own];
  const { error, stderr } = await asc.main(args, { transforms: [inlineShortFunctions], readFile: readSource });
  if (error) {
    console.error(stderr.toString());
    Deno.exit(1);
  }
}
