import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { analyses } from "../ts/analyses/mod.ts";
import { assert } from "./support/assert.ts";
import { projectPath } from "./support/data.ts";

const pagesIn = (folder) =>
  [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? pagesIn(join(folder, name)) : name.endsWith(".md") ? [join(folder, name)] : []
  );
const anchorsOf = (page) =>
  [...Deno.readTextFileSync(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[^\p{L}\d -]/gu, "").replaceAll(" ", "-")
  );

Deno.test("every link in the manual leads somewhere", () => {
  const broken = [];
  for (const page of [projectPath("README.md"), ...["docs", "examples"].map(projectPath).flatMap(pagesIn)]) {
    for (const [, file, anchor] of Deno.readTextFileSync(page).matchAll(/(?:\]\(|src=")(?!http)([^)"#]*)#?([^)"]*)/g)) {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))) {
        broken.push(`${page}: ${file}#${anchor}`);
      }
    }
  }
  assert.deepEqual(broken, []);
});

Deno.test("the command-line page lists every analysis", () => {
  const page = Deno.readTextFileSync(projectPath("docs/cli.md"));
  assert.deepEqual(Object.keys(analyses).filter((name) => !page.includes(`[\`${name} `)), []);
});
