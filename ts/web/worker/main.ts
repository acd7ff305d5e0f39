/** The worker's entry point. */
import { piecesOf } from "../../analyses/shared/names/names.ts";
import { fromBase64 } from "../../core/base64.ts";
import { InputError, type Language, say } from "../../core/notice.ts";
import { speak } from "../../core/vocabulary.ts";
import { provideKernels } from "../../kernel/modules.ts";
import type { Reply, Tasks } from "../common/protocol.ts";
import { wordsIn } from "../common/words.ts";
import { describe } from "./forms.ts";
import { jobFile, run } from "./job.ts";
import { compare, memoria, open, projectFile, save, step, terrain } from "./project.ts";
import { read } from "./reading.ts";
import { records } from "./records.ts";
import { Refusal } from "./running.ts";
import { sort } from "./sorting.ts";

/** In base64, from the build: a page opened from disk can fetch nothing. */
declare const KERNELS: Record<string, string>;

provideKernels((name) => new WebAssembly.Module(fromBase64(KERNELS[name])));

const tasks: Tasks = {
  describe,
  read,
  run,
  jobFile,
  sort,
  open,
  save,
  terrain,
  records,
  step,
  compare,
  memoria,
  projectFile,
};

function reasonOf(error: unknown, lang: Language): string {
  if (error instanceof Refusal) return error.message;
  return error instanceof InputError ? say(error.notice, lang) : wordsIn(lang).defect(String(error));
}

onmessage = async ({ data }: MessageEvent<{ task: keyof Tasks; input: never; lang: Language }>): Promise<void> => {
  const { task, input, lang } = data;
  await speak(lang);
  try {
    postMessage({ value: await tasks[task](input, lang) } satisfies Reply);
  } catch (error) {
    postMessage({ error: piecesOf(reasonOf(error, lang), lang) } satisfies Reply);
  }
};
