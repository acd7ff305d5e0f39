/**
 * The little that every run needs from Deno or Node. Under Deno, its own calls stand in for `node:fs` and `process`,
 * which would add tens of milliseconds to the start.
 */
import { denoRuntime } from "./deno.ts";
import { nodeRuntime } from "./node.ts";

export type OutputName = "stdout" | "stderr";

/** An open file or standard input. */
export interface Source {
  /** 0 where it is not known ahead, as for a pipe. */
  size: number;
  /** The number of bytes read; 0 at the end. */
  read(buffer: Uint8Array): number;
  close(): void;
}

/** Input and output are synchronous, so that progress shows while a computation holds the thread. */
export interface Runtime {
  args(): string[];
  env(name: string): string | undefined;
  cores(): number;
  open(path: string | URL): Source;
  stdin(): Source;
  /** May write only a part, and says how much. */
  write(output: OutputName, bytes: Uint8Array): number;
  isTerminal(stream: OutputName | "stdin"): boolean;
  /** The width of the terminal, if there is one. */
  columns(): number | undefined;
  setExitCode(code: number): void;
}

export const runtime: Runtime = "Deno" in globalThis ? denoRuntime() : nodeRuntime();
