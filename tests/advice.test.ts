/** Every flag that a message or the manual advises is accepted where it is advised. */
import { importsOf } from "../scripts/imports.ts";
import { analyses } from "../ts/analyses/mod.ts";
import { flagOf, optionsOf } from "../ts/analyses/shared/resolve.ts";
import { inWords } from "../ts/analyses/shared/names/names.ts";
import { wordsIn } from "../ts/analyses/shared/names/words.ts";
import { HIGH, LOW } from "../ts/core/severity.ts";
import { assert } from "./support/assert.ts";
import { projectPath } from "./support/data.ts";
import "./support/words.ts";

const read = (path) => Deno.readTextFileSync(projectPath(path));
const filesIn = (folder) =>
  [...Deno.readDirSync(projectPath(folder))].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(`${folder}/${name}`) : `${folder}/${name}`
  );
const isCatalogue = (path) => /\/e[ns]\.ts$/.test(path);
const noticesIn = async (path) => Object.entries((await import(`../${path}`)).notices ?? {});

const FLAGS = {};
for (const [name, load] of Object.entries(analyses)) {
  FLAGS[name] = [
    ...Object.keys(optionsOf(await load())).map(flagOf),
    "--out",
    "--docx",
    "--xlsx",
    "--format",
    "--help",
  ];
}
FLAGS.study.push("--init");

/** Codes in the files that a command imports, on paths that it never takes. */
const NEVER_RAISED = {
  "record-years-": Object.keys(analyses).filter((name) => name !== "site"),
  "shape-prior-": ["bounded", "idf", "runoff"],
  "too-many-descriptors": ["estimate"],
  "radius-needs-positions": ["estimate"],
  "region-": ["estimate", "simulate"],
  "column-not-found": ["estimate", "basin"],
  "no-year-column": ["estimate", "basin"],
  "storm-step": ["runoff"],
  "units-mixed": ["runoff"],
  "unit-incompatible": ["runoff"],
  "encoding-": ["simulate"],
};

function importedBy(name) {
  const files = new Set([`ts/analyses/${name}/definition.ts`]);
  for (const file of files) for (const { to, kind } of importsOf(file, read(file))) if (kind !== "type") files.add(to);
  return [...files];
}

Deno.test("a message advises only the flags of its command, or of the command that it names", async () => {
  const wrong = [];
  // A study's messages are its steps'.
  for (const name of Object.keys(analyses).filter((name) => name !== "study")) {
    const files = importedBy(name), source = files.filter((path) => !isCatalogue(path)).map(read).join();
    const isRaised = (code) =>
      source.includes(`"${code}"`) &&
      !Object.entries(NEVER_RAISED).some(([start, names]) => code.startsWith(start) && names.includes(name));
    for (const [code, wording] of (await Promise.all(files.filter(isCatalogue).map(noticesIn))).flat()) {
      for (const [, before, flag] of isRaised(code) ? String(wording).matchAll(/(\w*) ?(--[a-z][a-z-]*[a-z])/g) : []) {
        if (!(FLAGS[before] ?? FLAGS[name]).includes(flag)) wrong.push(`${name}: ${code} advises ${flag}`);
      }
    }
  }
  assert.deepEqual(wrong, []);
});

Deno.test("every command in the manual has the flags that it is given", () => {
  const wrong = ["README.md", ...filesIn("docs").filter((path) => path.endsWith(".md"))].flatMap((page) =>
    [...read(page).replaceAll("\\\n", "").matchAll(/(?:avenida(?:\.js)? |`)(\w+) ([^`\n|]*)/g)]
      .filter(([, name]) => name in FLAGS)
      .flatMap(([, name, rest]) =>
        (rest.match(/--[a-z][a-z-]*/g) ?? []).filter((flag) => !FLAGS[name].includes(flag)).map((flag) =>
          `${page}: ${name} ${flag}`
        )
      )
  );
  assert.deepEqual(wrong, []);
});

/** Raised only by the command line, the service or the library. */
const NEVER_ON_PAGE = ["files-too-few", "study-init-local", "expansion-over-limit", "record-years-missing"];
/** `site` and `basin` are also the headings of columns, and English words. */
const OF_TERMINAL = {
  en: /--[a-z]|avenida [a-z]|\b(idf|arf|b17c|gdal\w*|ogr2ogr|command|terminal)\b/,
  es:
    /--[a-z]|"site"|\b(basin|maxima|idf|runoff|region|ungauged|estimate|simulate|study|b17c|bounded|arf|gdal\w*|ogr2ogr|comandos?|terminal)\b(?![-.]\w)/,
};

/** The literal text of a function's source. */
function textOf(wording) {
  let source = String(wording).replace(/^.*?=>/s, "");
  while (/\$\{[^{}]*\}/.test(source)) source = source.replace(/\$\{[^{}]*\}/g, "X");
  return [...source.matchAll(/`([^`]*)`|"([^"]*)"|'([^']*)'/g)].map((found) => found.slice(1).join("")).join("");
}

for (const lang of ["en", "es"]) {
  Deno.test(`no message or help on the page speaks of the terminal, in ${lang}`, async () => {
    const paths = filesIn("ts").filter((path) =>
      path.endsWith(`/${lang}.ts`) && !/^ts.(cli|http|host|library)/.test(path)
    );
    const texts = (await Promise.all(paths.map(noticesIn))).flat().filter(([code]) => !NEVER_ON_PAGE.includes(code))
      .map(([, wording]) => textOf(wording));
    for (const [name, load] of Object.entries(analyses)) {
      const { title, description, files, options } = (await load()).text(lang);
      assert.equal(wordsIn(lang).commands[name], title);
      if (name !== "study") texts.push(description, files, ...Object.values(options));
    }
    assert.ok(texts.length > 500);
    assert.deepEqual(texts.map((text) => inWords(text, lang)).filter((text) => OF_TERMINAL[lang].test(text)), []);
  });
}

Deno.test("every code that is ranked exists, and is ranked once", async () => {
  const codes = new Set(
    (await Promise.all(filesIn("ts").filter(isCatalogue).map(noticesIn))).flat().map(([code]) => code),
  );
  assert.deepEqual([...HIGH, ...LOW].filter((code, i, all) => !codes.has(code) || all.indexOf(code) < i), []);
});
