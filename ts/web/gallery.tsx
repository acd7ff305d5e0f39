/** The examples, each a project or one analysis. */
import type { JSX } from "preact";
import { fromBase64 } from "../core/base64.ts";
import { type Example, EXAMPLES } from "./common/examples.ts";
import { words } from "./common/words.ts";
import { projectIn, replaceProject } from "./project/actions.ts";
import { replaceJob } from "./tools/actions.ts";
import { held } from "./ui/files.tsx";

/** In base64, from the build. */
declare const avenidaExamples: Record<string, string>;

async function openExample({ key, paths, study, step, job }: Example): Promise<unknown> {
  const files = paths.map((path) => held(path.split("/").at(-1)!, new Blob([fromBase64(avenidaExamples[path])])));
  const { examples, exampleStudy: { title, note, reason } } = words.value, caution = examples[key].source;
  if (job) {
    const { analysis, uses = [], values = {} } = job;
    return replaceJob({
      analysis,
      values,
      caution,
      files: files.map((file, i) => ({ ...file, use: uses[i - 1] ?? "" })),
    });
  }
  if (study) return replaceProject({ study: { ...study, caution }, files }, step);
  const opened = await projectIn(files);
  const adopted = { ...opened?.study.adopted as object, reason };
  return opened && replaceProject({ ...opened, study: { ...opened.study, title, note, adopted } }, step);
}

export function Gallery(): JSX.Element {
  const said = words.value;
  return (
    <section class="gallery">
      <h2>{said.tryExample}</h2>
      <div>
        {EXAMPLES.map((example) => (
          <button
            type="button"
            key={example.key}
            id={`example-${example.key}`}
            onClick={() => openExample(example)}
          >
            <strong>{said.examples[example.key].title}</strong>
            <span>{said.examples[example.key].about}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
