/** Holds the source to the layout in docs/architecture.md. Type imports count like any other. */
import { dirname, join } from "node:path/posix";
import ts from "typescript";

/** From the top. A folder imports only from lower lines, and from within itself. */
const LAYERS = [
  /^(\w+\.ts|ts\/mod\.ts)$/,
  /^ts\/(cli|http|web|library)\//,
  /^ts\/(host\/|analyses\/mod\.ts)/,
  /^ts\/analyses\/(?!shared\/)\w+\//,
  /^ts\/analyses\/shared\//,
  /^ts\/(formats|hydrology|report)\//,
  /^ts\/(kernel|geo|stats)\//,
  /^ts\/core\//,
];
const MOST_FILES = 25;
const CATALOGUE = /\/(en|es)\.ts$/;

export interface Import {
  from: string;
  to: string;
  /** `lazy` is an `import()`; `worded` is one within `withWords`. */
  kind: "static" | "type" | "lazy" | "worded";
}

export function importsOf(from: string, text: string): Import[] {
  return ts.preProcessFile(text).importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
    .map(({ fileName, pos }) => {
      const before = text.slice(0, pos);
      const kind = /withWords\(\s*import\(\s*$/.test(before)
        ? "worded"
        : /import\(\s*$/.test(before)
        ? "lazy"
        : /(import|export) type [^;]*$/.test(before)
        ? "type"
        : "static";
      return { from, to: join(dirname(from), fileName), kind };
    });
}

function reachable(start: string, links: Pick<Import, "from" | "to">[]): Set<string> {
  const next = Map.groupBy(links, ({ from }) => from);
  const found = new Set([start]);
  for (const node of found) for (const { to } of next.get(node) ?? []) found.add(to);
  return found;
}

function againstLayers({ from, to }: Import): boolean {
  const [above, below] = [from, to].map((path) => LAYERS.findIndex((layer) => layer.test(path)));
  if (above < 0 || below < 0) return true;
  return above === below ? LAYERS[above].exec(from)![0] !== LAYERS[below].exec(to)![0] : above > below;
}

/** Between folders, and between the subjects that hold folders: `rain/idf` counts as `rain` too. */
function inCircles(imports: Import[]): Import[] {
  const subjectOf = (path: string): string => dirname(path).split("/").slice(0, 3).join("/");
  return [dirname, subjectOf].flatMap((folderOf) => {
    const across = imports.filter(({ from, to }) => folderOf(from) !== folderOf(to));
    const links = across.map(({ from, to }) => ({ from: folderOf(from), to: folderOf(to) }));
    const reached = new Map([...new Set(links.map(({ to }) => to))].map((to) => [to, reachable(to, links)]));
    return across.filter((_, i) => reached.get(links[i].to)!.has(links[i].from));
  });
}

/** Lazy imports that declare a vocabulary, and would leave it unloaded. */
function unworded(imports: Import[]): Import[] {
  const eager = imports.filter(({ kind }) => kind === "static");
  const declared = (path: string): string[] => [...reachable(path, eager)].filter((to) => to.endsWith("/words.ts"));
  return imports.filter(({ from, to, kind }) => {
    if (kind !== "lazy" || CATALOGUE.test(to)) return false;
    const known = declared(from);
    return declared(to).some((path) => !known.includes(path));
  });
}

/** Only the page, which switches language without a reload, holds both catalogues. */
function loadsALanguage({ from, to, kind }: Import): boolean {
  const language = (path: string): string | undefined => CATALOGUE.exec(path)?.[1];
  return kind === "static" && CATALOGUE.test(to) && language(from) !== language(to) &&
    from !== "ts/web/common/words.ts";
}

export function faultsOf(paths: string[], imports: Import[]): string[] {
  const said = (found: Import[], fault: string): string[] => found.map(({ from, to }) => `${from} -> ${to}: ${fault}`);
  const upward = imports.filter(againstLayers);
  const crowded = [...Map.groupBy(paths, dirname)].filter(([, own]) => own.length > MOST_FILES);
  return [
    ...said(upward, "against the layers"),
    ...said([...new Set(inCircles(imports.filter((link) => !upward.includes(link))))], "in a circle of folders"),
    ...said(unworded(imports), "needs withWords"),
    ...said(imports.filter(loadsALanguage), "loads a language that the run may not speak"),
    ...crowded.map(([folder, own]) => `${folder} has ${own.length} files, over ${MOST_FILES}`),
  ];
}

function filesIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(`${folder}/${name}`) : [`${folder}/${name}`]
  );
}

if (import.meta.main) {
  const sources = ["cli.ts", "server.ts", "edge.ts", ...filesIn("ts").filter((path) => /\.tsx?$/.test(path))];
  const paths = [...filesIn("ts"), ...filesIn("assembly")];
  const faults = faultsOf(paths, sources.flatMap((path) => importsOf(path, Deno.readTextFileSync(path))));
  if (faults.length > 0) console.error(faults.sort().join("\n"));
  Deno.exit(faults.length > 0 ? 1 : 0);
}
