/** Work in a worker, as a component sees it. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Engine, InputOf, Outcome, ValueOf } from "../common/engine.ts";
import type { Message, Tasks } from "../common/protocol.ts";
import { language, words } from "../common/words.ts";

export interface Running<Value> extends Outcome<Value> {
  engine: Engine;
  /** `value` is that of earlier input while it is `busy` or `cancelled`. */
  state: "idle" | "busy" | "done" | "failed" | "cancelled";
  again(): void;
}

/** Runs a task whenever its input changes, after `waitMs` without a further change. No input, no task. */
export function useTask<Task extends keyof Tasks>(
  engine: Engine,
  task: Task,
  input: InputOf<Task> | undefined,
  waitMs = 0,
): Running<ValueOf<Task>> {
  const [tries, setTries] = useState(0);
  // A Blob has no JSON, and its file's id stands for it.
  const key = input === undefined ? "" : JSON.stringify([input, language.value, tries]);
  const [last, setLast] = useState<Outcome<ValueOf<Task>> & { key: string; cancelled?: boolean }>({ key: "" });
  useEffect(() => {
    if (input === undefined) return setLast({ key });
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const { value, error } = await engine.ask(task, input, waitMs > 0);
      if (isCurrent) {
        setLast((before) => value || error ? { key, value, error } : { key, value: before.value, cancelled: true });
      }
    }, last.key ? waitMs : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key]);
  const state = !key
    ? "idle"
    : last.key !== key
    ? "busy"
    : last.cancelled
    ? "cancelled"
    : last.error
    ? "failed"
    : "done";
  return { ...key ? last : {}, engine, state, again: () => setTries(tries + 1) };
}

function goToField(option: string): void {
  const field = document.querySelector<HTMLElement>(`[data-option="${option}"] :is(input, select)`);
  field?.closest("details")?.setAttribute("open", "");
  field?.focus();
  field?.scrollIntoView({ block: "center" });
}

export function Alert({ message }: { message?: Message }): JSX.Element {
  return (
    <div class="error" role="alert">
      {message?.map((piece) =>
        typeof piece === "string"
          ? piece
          : (
            <button type="button" class="link" key={piece} onClick={() => goToField(piece.option)}>
              {piece.title}
            </button>
          )
      )}
    </div>
  );
}

export function Progress({ engine }: { engine: Engine }): JSX.Element {
  const share = engine.progress.value ?? -1;
  return (
    <>
      <progress aria-label={words.value.working} {...share >= 0 && { value: share }} key={share >= 0} />
      <button type="button" class="cancel" onClick={() => engine.cancel()}>{words.value.cancel}</button>
    </>
  );
}

/** A task's result, dimmed while it is out of date, under its progress or its error. */
export function Result({ of, children }: { of: Running<unknown>; children?: ComponentChildren }): JSX.Element {
  const { state, engine, error, again } = of, said = words.value;
  return (
    <div class="result" data-state={state}>
      <div class="work">
        <span role="status">{state === "busy" ? said.working : state === "cancelled" ? said.cancelled : ""}</span>
        {state === "busy" && <Progress engine={engine} />}
        {state === "cancelled" && <button type="button" onClick={again}>{said.run}</button>}
      </div>
      <Alert message={error} />
      <div class="shown">{children}</div>
    </div>
  );
}

/** The report's renderer has escaped all text, and the page's policy lets no script in it run. */
export function Rendered({ html }: { html?: string }): JSX.Element | null {
  // deno-lint-ignore react-no-danger
  return html ? <div class="rendered" dangerouslySetInnerHTML={{ __html: html }} /> : null;
}
