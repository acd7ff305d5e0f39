import type { Runtime } from "./runtime.ts";

export function denoRuntime(): Runtime {
  return {
    args: () => Deno.args,
    // The variables are only preferences: never prompt for them.
    env: (variable) =>
      Deno.permissions.querySync({ name: "env", variable }).state === "granted" ? Deno.env.get(variable) : undefined,
    cores: () => navigator.hardwareConcurrency,
    open(path) {
      const file = Deno.openSync(path);
      return { size: file.statSync().size, read: (buffer) => file.readSync(buffer) ?? 0, close: () => file.close() };
    },
    stdin: () => ({ size: 0, read: (buffer) => Deno.stdin.readSync(buffer) ?? 0, close() {} }),
    write: (output, bytes) => Deno[output].writeSync(bytes),
    isTerminal: (stream) => Deno[stream].isTerminal(),
    columns: () => Deno.stdout.isTerminal() ? Deno.consoleSize().columns : undefined,
    setExitCode: (code) => void (Deno.exitCode = code),
  };
}
