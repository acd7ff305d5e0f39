// deno-lint-ignore-file no-process-global
import type { Runtime } from "./runtime.ts";

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };

/** Built-in modules are asked for here, not imported, so that Deno never loads them. */
export function nodeRuntime(): Runtime {
  const fs = process.getBuiltinModule("node:fs");
  const isTerminal: Runtime["isTerminal"] = (stream) =>
    process.getBuiltinModule("node:tty").isatty(DESCRIPTORS[stream]);
  return {
    args: () => process.argv.slice(2),
    env: (name) => process.env[name],
    cores: () => process.getBuiltinModule("node:os").availableParallelism(),
    open(path) {
      const file = fs.openSync(path, "r");
      return {
        size: fs.fstatSync(file).size,
        read: (buffer) => fs.readSync(file, buffer),
        close: () => fs.closeSync(file),
      };
    },
    stdin: () => ({ size: 0, read: (buffer) => fs.readSync(DESCRIPTORS.stdin, buffer), close() {} }),
    write(output, bytes) {
      if (!isTerminal(output)) return fs.writeSync(DESCRIPTORS[output], bytes);
      // Only the stream converts UTF-8 for a Windows console.
      process[output].write(bytes);
      return bytes.length;
    },
    isTerminal,
    columns: () => isTerminal("stdout") ? process.stdout.columns : undefined,
    setExitCode: (code) => void (process.exitCode = code),
  };
}
