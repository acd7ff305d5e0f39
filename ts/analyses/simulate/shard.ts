/** One share of an experiment as a file, and the sum of all the shares. */
import { deflateSync, inflateSync } from "fflate";
import { fromBase64, toBase64 } from "../../core/base64.ts";
import { checksumOf } from "../../core/checksum.ts";
import type { InputFile } from "../../core/series.ts";
import { decodeText } from "../../formats/table/text.ts";
import type { Shard } from "../../hydrology/simulate/result.ts";
import type { Spec } from "../../hydrology/simulate/spec.ts";
import { addTally, type Tally } from "../../hydrology/simulate/tally.ts";
import { isPlainObject } from "../shared/keys.ts";
import { VERSION as PROGRAM } from "../shared/provenance.ts";
import { refuse } from "./words.ts";

/** Of the file and its tally's layout. Version 1 names no generator, and came from the first. */
const VERSION = 2;
/**
 * Raise it when a spec and a seed would give another tally, in any digit: a test holds a tally's checksum. Shards of
 * one generator merge whichever release wrote them; `program` is only a record.
 */
const GENERATOR = 2;
/** Of the missing shards, whatever count a file claims. */
const MOST_NAMED = 10_000;

export type Share = Pick<Shard, "index" | "count">;

function identityOf({ replicates, seed, periods, confidence, ...rest }: Spec): Pick<Shard, "options" | "spec"> {
  return { options: { replicates, seed, periods, confidence }, spec: checksumOf(rest) };
}

/** A tally is mostly zeros and small counts, so its text deflates well. */
function pack(tally: Tally): string {
  return toBase64(deflateSync(new TextEncoder().encode(tally.join())));
}

function unpack(packed: string, length: number): Tally | undefined {
  try {
    // No number takes more than 17 characters and a comma.
    const bytes = inflateSync(fromBase64(packed), { out: new Uint8Array(18 * length) });
    const tally = new Float64Array(JSON.parse(`[${new TextDecoder().decode(bytes)}]`));
    return tally.length === length && tally.every(Number.isSafeInteger) ? tally : undefined;
  } catch {
    return undefined;
  }
}

export function shardOf(spec: Spec, { index, count }: Share, tally: Tally): Shard {
  const content = {
    version: VERSION,
    generator: GENERATOR,
    program: PROGRAM,
    index,
    count,
    ...identityOf(spec),
    tally: pack(tally),
  };
  return { ...content, checksum: checksumOf(content) };
}

function readShard(file: InputFile): Shard {
  let whole: unknown;
  try {
    whole = JSON.parse(decodeText(file, {}, []));
  } catch {
    refuse("shard-cut-short", file.name);
  }
  const shard = isPlainObject(whole) && isPlainObject(whole.shard) ? whole.shard : refuse("shard-not-one", file.name);
  const { checksum, ...content } = shard;
  if (typeof shard.version === "number" && shard.version !== 1 && shard.version !== VERSION) {
    refuse("shard-other-format", file.name, shard.version, VERSION);
  }
  const placed = Number.isInteger(shard.index) && Number.isInteger(shard.count) && isPlainObject(shard.options);
  if (checksum !== checksumOf(content) || !placed) refuse("shard-altered", file.name);
  return { generator: 1, ...shard } as Shard;
}

/** Adds the shards to an empty tally, if they are exactly those of this spec. */
export function mergeShards(spec: Spec, files: InputFile[], total: Tally): Tally {
  const identity = identityOf(spec);
  const names = new Map<number, string>();
  let [count, generator] = [0, 0];
  for (const file of files) {
    const shard = readShard(file);
    if (shard.spec !== identity.spec) refuse("shard-other-spec", file.name);
    for (const [key, value] of Object.entries(identity.options)) {
      const theirs = String(shard.options[key as keyof Shard["options"]]);
      if (theirs !== String(value)) refuse("shard-other-option", file.name, key, theirs, String(value));
    }
    generator ||= shard.generator;
    if (shard.generator !== generator) {
      refuse("shard-other-generator", file.name, shard.generator, files[0].name, generator);
    }
    count ||= shard.count;
    if (shard.count !== count) refuse("shard-other-count", file.name, shard.count, files[0].name, count);
    if (names.has(shard.index)) refuse("shard-repeated", shard.index, count, names.get(shard.index)!, file.name);
    names.set(shard.index, file.name);
    const tally = shard.index >= 1 && shard.index <= count ? unpack(shard.tally, total.length) : undefined;
    addTally(total, tally ?? refuse("shard-altered", file.name));
  }
  const missing: number[] = [];
  for (let index = 1; index <= count && missing.length < MOST_NAMED; index++) {
    if (!names.has(index)) missing.push(index);
  }
  if (missing.length > 0) refuse("shard-missing", missing, count);
  return total;
}
