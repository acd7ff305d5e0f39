/** The page's entry point. */
import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./app.tsx";
import { engines } from "./common/engine.ts";
import { forms, news, place } from "./common/state.ts";
import { startKeeping } from "./common/storage.ts";
import { language, words } from "./common/words.ts";
import * as project from "./project/actions.ts";
import * as tools from "./tools/actions.ts";
import { acceptDrops } from "./ui/files.tsx";

async function describe(): Promise<void> {
  const { value, error } = await engines.quick.ask("describe", null);
  if (value) forms.value = value;
  else news.value = { error };
}

language.value = navigator.languages.find((tag) => /^e[ns]\b/.test(tag))?.startsWith("es") ? "es" : "en";
startKeeping().then(() => {
  effect(() => {
    document.documentElement.lang = language.value;
    document.title = `Avenida · ${words.value.tagline}`;
    queueMicrotask(describe);
  });
  render(<App />, document.getElementById("app")!);
  const isProject = ({ name }: File): boolean => /\.(avenida|toml)$/i.test(name);
  acceptDrops(
    (files) => (place.value === "tools" && !files.some(isProject) ? tools : project).takeFiles(files),
    (text) => (place.value === "tools" ? tools : project).takeText(text),
  );
});
