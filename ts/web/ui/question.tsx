/** Asks before anything of the user's is discarded. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Choice } from "../common/protocol.ts";
import { words } from "../common/words.ts";

const asked = signal<{ text: string; answers: Choice[]; settle(answer: string): void } | undefined>(undefined);

/** The value of the answer, or `""` if the user backs out. */
export function ask(text: string, ...answers: Choice[]): Promise<string> {
  asked.value?.settle("");
  return new Promise((settle) => asked.value = { text, answers, settle });
}

export function Question(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null), question = asked.value;
  useLayoutEffect(() => question && dialog.current!.showModal(), [question]);
  const answer = (value: string): void => {
    dialog.current!.close();
    asked.value = undefined;
    question?.settle(value);
  };
  return (
    <dialog ref={dialog} aria-labelledby="question" onCancel={() => answer("")}>
      <p id="question">{question?.text}</p>
      {question &&
        [["", words.value.cancel], ...question.answers].map(([value, label]) => (
          <button
            type="button"
            key={value}
            value={value}
            onClick={() => answer(value)}
          >
            {label}
          </button>
        ))}
    </dialog>
  );
}
