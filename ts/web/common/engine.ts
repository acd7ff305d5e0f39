/** A worker that does one task at a time. */
import { signal } from "@preact/signals";
import { fromBase64 } from "../../core/base64.ts";
import type { Message, Reply, Tasks } from "./protocol.ts";
import { language, words } from "./words.ts";

/** The worker's code, in gzip and base64: a page opened from disk can start a worker only from a Blob. */
declare const avenidaEngine: string;

export type InputOf<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0];
export type ValueOf<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;
/** Neither, when the task was cancelled or overtaken. */
export interface Outcome<Value> {
  value?: Value;
  error?: Message;
}

interface Order {
  message: { task: string; input: unknown; lang: string };
  settle(outcome: Outcome<never>): void;
}

let source: Promise<string> | undefined;

async function unpacked(): Promise<string> {
  const code = new Blob([fromBase64(avenidaEngine)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return URL.createObjectURL(await new Response(code, { headers: { "content-type": "text/javascript" } }).blob());
}

export class Engine {
  /** From 0 to 1 while it works, and -1 where it cannot tell. */
  readonly progress = signal<number | undefined>(undefined);
  #worker?: Promise<Worker>;
  /** The first is under way. */
  #orders: Order[] = [];

  /** With `latest`, an order of the same task that has not begun gives way to this one. */
  ask<Task extends keyof Tasks>(task: Task, input: InputOf<Task>, latest = false): Promise<Outcome<ValueOf<Task>>> {
    const waiting = latest ? this.#orders.findIndex(({ message }, i) => i > 0 && message.task === task) : -1;
    if (waiting > 0) this.#orders.splice(waiting, 1)[0].settle({});
    return new Promise((settle) => {
      if (this.#orders.push({ message: { task, input, lang: language.value }, settle }) === 1) this.#next();
    });
  }

  /** Ends the worker, which forgets what it has computed. */
  cancel(): void {
    if (this.#orders.length === 0) return;
    this.#worker?.then((worker) => worker.terminate());
    for (const { settle } of this.#orders.splice(0)) settle({});
    this.#worker = this.progress.value = undefined;
  }

  async #next(): Promise<void> {
    const [order] = this.#orders;
    this.progress.value = order && -1;
    if (!order) return;
    const worker = await (this.#worker ??= (source ??= unpacked()).then((url) => new Worker(url)));
    const finish = (outcome: Outcome<never>): void => {
      if (this.#orders[0] !== order) return;
      this.#orders.shift()!.settle(outcome);
      this.#next();
    };
    if (this.#orders[0] !== order) return;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (!("progress" in data)) finish(data as Outcome<never>);
      else if (this.#orders[0] === order) this.progress.value = data.progress;
    };
    worker.onerror = ({ message }) => {
      worker.terminate();
      this.#worker = undefined;
      finish({ error: [words.value.defect(message ?? "Worker")] });
    };
    worker.postMessage(order.message);
  }
}

/** What must follow the user's hand never waits behind a whole study. */
export const engines = { quick: new Engine(), heavy: new Engine() };
