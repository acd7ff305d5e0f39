/** `deno task avenida`: the command line from source. A task starts at the project's root, wherever it is called. */

const KERNEL_SOURCES = ["assembly", "scripts/kernels.ts", "ts/kernel/enums.ts", "ts/kernel/families.ts"];

function changedMs(path: string): number {
  const { isDirectory, mtime } = Deno.statSync(path);
  const inner = isDirectory ? [...Deno.readDirSync(path)].map(({ name }) => changedMs(`${path}/${name}`)) : [];
  return Math.max(mtime?.getTime() ?? 0, ...inner);
}

function kernelsAreFresh(): boolean {
  try {
    const builtMs = Math.min(
      ...["statistics", "terrain", "terrain-shared"].map((name) => changedMs(`dist/${name}.wasm`)),
    );
    return KERNEL_SOURCES.every((path) => changedMs(path) <= builtMs);
  } catch {
    return false;
  }
}

if (!kernelsAreFresh()) {
  const { code } = await new Deno.Command(Deno.execPath(), { args: ["task", "--quiet", "kernels"], stdin: "null" })
    .spawn().status;
  if (code !== 0) Deno.exit(code);
}
Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
// Not a literal, which Deno would try to resolve before the kernels' task has installed the packages.
await import(import.meta.resolve("../cli.ts"));
