/** Whole reads and writes, on the runtime's partial ones. */
import { type OutputName, runtime, type Source } from "./runtime.ts";

const PIECE_BYTES = 1 << 20;
const RETRY_MS = 2;
const CODES_BY_NAME: Record<string, string> = {
  NotFound: "ENOENT",
  PermissionDenied: "EACCES",
  NotCapable: "EACCES",
  IsADirectory: "EISDIR",
  NotADirectory: "ENOTDIR",
  BrokenPipe: "EPIPE",
  WouldBlock: "EAGAIN",
  AddrInUse: "EADDRINUSE",
  AddrNotAvailable: "EADDRNOTAVAIL",
};

/** Why the operating system refused, as plain data for a message. */
export interface SystemFault {
  /** The POSIX name, such as `ENOENT`; empty if there is none. */
  code: string;
  message: string;
}

export function systemFault(error: unknown): SystemFault {
  const { name, code, message } = error as Error & { code?: string };
  return { code: code ?? CODES_BY_NAME[name] ?? "", message };
}

/** Another process may have left a shared pipe in non-blocking mode. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemFault(error).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

function joined(pieces: Uint8Array<ArrayBuffer>[], length: number): Uint8Array<ArrayBuffer> {
  if (pieces.length === 1) return pieces[0].subarray(0, length);
  const whole = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece.subarray(0, length - at), at);
    at += piece.length;
  }
  return whole;
}

/** Reads to the end and closes. Gives `undefined` as soon as there prove to be more than `mostBytes`. */
export function readAll(source: Source, mostBytes = Infinity): Uint8Array<ArrayBuffer> | undefined {
  try {
    if (source.size > mostBytes) return undefined;
    // Pieces are joined only at the end, so a stream that is refused was never held twice.
    const pieces = [new Uint8Array(source.size ? source.size + 1 : PIECE_BYTES)];
    for (let length = 0, filled = 0; length <= mostBytes;) {
      if (filled === pieces.at(-1)!.length) {
        pieces.push(new Uint8Array(PIECE_BYTES));
        filled = 0;
      }
      const count = patiently(() => source.read(pieces.at(-1)!.subarray(filled)));
      if (count === 0) return joined(pieces, length);
      length += count;
      filled += count;
    }
  } finally {
    source.close();
  }
}

/** Writes all of `text`. Gives `false` if the reader has left, as `head` does. */
export function print(output: OutputName, text: string): boolean {
  const bytes = new TextEncoder().encode(text);
  try {
    for (let done = 0; done < bytes.length;) done += patiently(() => runtime.write(output, bytes.subarray(done)));
    return true;
  } catch (error) {
    if (output === "stderr" || ["EPIPE", "ECONNRESET"].includes(systemFault(error).code)) return false;
    throw error;
  }
}
