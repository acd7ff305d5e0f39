/** The frame of the page: the project's commands, its steps, and what is open. */
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { LANGUAGES } from "../core/notice.ts";
import { engines } from "./common/engine.ts";
import { EMPTY_PROJECT, forms, news, place, type Step, STEPS } from "./common/state.ts";
import { storageFault } from "./common/storage.ts";
import { language, words, wordsIn } from "./common/words.ts";
import { Gallery } from "./gallery.tsx";
import { download, replaceProject, saveProject, takeFiles } from "./project/actions.ts";
import { BasinStep } from "./project/basin.tsx";
import { AdoptStep, CompareStep, lacking, ReportStep } from "./project/conclude.tsx";
import { FlowsStep } from "./project/flows.tsx";
import { filesOf } from "./project/parts.tsx";
import { RainStep } from "./project/rain.tsx";
import { SiteStep } from "./project/site.tsx";
import { hasOutlet, isExample, sectionOf } from "./project/study.ts";
import { Tools } from "./tools/tools.tsx";
import { Picker } from "./ui/files.tsx";
import { Question } from "./ui/question.tsx";
import { Alert, Progress } from "./ui/task.tsx";

const PLACES: Record<typeof place.value, () => JSX.Element> = {
  site: () => (
    <SiteStep>
      <Gallery />
    </SiteStep>
  ),
  basin: BasinStep,
  rain: RainStep,
  flows: FlowsStep,
  compare: CompareStep,
  adopt: AdoptStep,
  report: ReportStep,
  tools: () => (
    <Tools>
      <Gallery />
    </Tools>
  ),
};

function hasData(step: Step): boolean {
  if (step === "adopt") return "route" in sectionOf("adopted");
  return filesOf(step).length > 0 && (step !== "basin" || hasOutlet());
}

function Header(): JSX.Element {
  const said = words.value;
  return (
    <header id="top">
      <h1>Avenida</h1>
      <div>
        <button type="button" id="new" onClick={() => replaceProject(EMPTY_PROJECT)}>{said.newProject}</button>
        <Picker id="open" label={said.open} accept=".avenida" pick={takeFiles} />
        <button type="button" id="save" onClick={saveProject}>{said.save}</button>
        <button type="button" id="memoria" disabled={Boolean(lacking())} onClick={() => download("report.docx")}>
          {said.memoria}
        </button>
      </div>
      <div>
        {LANGUAGES.map((lang) => (
          <button
            type="button"
            key={lang}
            id={`lang-${lang}`}
            lang={lang}
            aria-pressed={lang === language.value}
            onClick={() => language.value = lang}
          >
            {wordsIn(lang).language}
          </button>
        ))}
      </div>
    </header>
  );
}

function Steps(): JSX.Element {
  const said = words.value;
  const link = (to: typeof place.value, label: string): JSX.Element => (
    <button
      type="button"
      id={`step-${to}`}
      aria-current={place.value === to ? "step" : undefined}
      onClick={() => place.value = to}
    >
      {label}
      {to !== "tools" && hasData(to) && <span role="img" aria-label={said.hasData}>✓</span>}
    </button>
  );
  return (
    <nav id="steps" aria-label={said.project}>
      <ol>{STEPS.map((step) => <li key={step}>{link(step, said.steps[step])}</li>)}</ol>
      {link("tools", said.tools)}
    </nav>
  );
}

export function App(): JSX.Element {
  const said = words.value, Place = PLACES[place.value], { text, error } = news.value;
  const shown = useRef(place.value);
  useEffect(() => {
    if (shown.current === place.value) return;
    shown.current = place.value;
    // A step that took the place of the focused control takes the focus too.
    if (document.activeElement === document.body) document.querySelector<HTMLElement>(".controls h2")?.focus();
    scrollTo(0, 0);
  }, [place.value]);
  return (
    <>
      <Header />
      <Steps />
      {storageFault.value && <p class="banner" role="alert">{said.storage[storageFault.value]}</p>}
      {place.value !== "tools" && isExample() && (
        <p class="banner">{String(sectionOf("").caution ?? said.examples.study.source)}</p>
      )}
      {forms.value && <Place />}
      <div id="news" hidden={!text && !error}>
        <span role="status">{text}</span>
        {text === said.preparing && <Progress engine={engines.heavy} />}
        <Alert message={error} />
        <button type="button" aria-label={said.close} onClick={() => news.value = {}}>×</button>
      </div>
      <Question />
    </>
  );
}
