/** Keeps the parts of a large result in a temporary file, where they take no memory until they are read. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { firstNotFinite, knownFinite } from "../analyses/shared/json.ts";
import type { Stow } from "../core/batch.ts";
import { systemFault } from "./io.ts";
import { refuse } from "./words.ts";

function blamingDisk<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return refuse("no-temporary-room", os.tmpdir(), systemFault(error));
  }
}

/** The file loses its name at once, so nothing is left however the run ends. Windows may refuse that until the end. */
function openNameless(): number {
  const file = path.join(os.tmpdir(), `avenida-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(file, "wx+", 0o600);
  try {
    fs.unlinkSync(file);
  } catch {
    process.once("exit", () => {
      fs.closeSync(descriptor);
      fs.rmSync(file, { force: true });
    });
  }
  return descriptor;
}

/** What is stowed lasts as long as the process. */
export function stowOnDisk(): Stow {
  const descriptor = blamingDisk(openNameless);
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  let [end, buffer] = [0, new Uint8Array(0)];
  /** The last value read under each key, since a gauge's part is often asked for several times in a row. */
  const recent = new Map<string, { start: number; value: unknown }>();

  function write(value: unknown): [start: number, length: number] {
    const text = JSON.stringify(value), start = end;
    if (buffer.length < 3 * text.length) buffer = new Uint8Array(6 * text.length);
    const length = encoder.encodeInto(text, buffer).written;
    while (end < start + length) {
      end += blamingDisk(() => fs.writeSync(descriptor, buffer, end - start, length - (end - start), end));
    }
    return [start, length];
  }

  function read(key: string, start: number, length: number): unknown {
    if (recent.get(key)?.start !== start) {
      if (fs.readSync(descriptor, buffer, 0, length, start) < length) {
        throw new Error("The temporary file was cut short");
      }
      recent.set(key, { start, value: JSON.parse(decoder.decode(buffer.subarray(0, length))) });
    }
    return recent.get(key)!.value;
  }

  // Made apart from the value, which a getter beside it would keep alive.
  const getter = (key: string, [start, length]: [number, number]) => (): unknown => read(key, start, length);

  return (whole) => {
    // JSON would turn a number that is not finite into `null`, and so hide it from the check of the result.
    if (firstNotFinite(whole) !== undefined) return whole;
    const stowed = {} as typeof whole;
    for (const [key, value] of Object.entries(whole)) {
      const kept = typeof value === "object" && value ? { get: getter(key, write(value)) } : { value };
      Object.defineProperty(stowed, key, { enumerable: true, ...kept });
    }
    knownFinite.add(stowed);
    return stowed;
  };
}
