import { FileBytes } from "../../ts/formats/raster/bytes.ts";
import { readDirectories } from "../../ts/formats/raster/tiff-tags.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";

function avenida(cwd, ...args) {
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", projectPath("cli.ts"), "study", ...args],
    cwd,
  });
  const { code, stdout, stderr } = command.outputSync();
  return { code, out: new TextDecoder().decode(stdout), error: new TextDecoder().decode(stderr) };
}

function inFolder(name, test) {
  Deno.test(name, () => {
    const folder = Deno.makeTempDirSync();
    try {
      test(folder);
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  });
}

inFolder("the example runs through every route, from any folder", (folder) => {
  const study = projectPath("examples/study/study.toml");
  const { out, error } = avenida(folder, study, "--resamples=0", "--format=json", "--lang=es", "--out=o");
  assert.ok(out, error);
  const { routes, steps, provenance, descriptors } = JSON.parse(out);
  assert.deepEqual(routes.map(({ route }) => route), [
    "site",
    "b17c",
    "bounded",
    "ungauged",
    "runoff",
    "nrcs",
    "triangular",
  ]);
  const { lat, lon } = steps.basin.basin.centroid;
  assert.deepEqual(steps.ungauged.targets[0].place, { x: lon, y: lat });
  assert.equal(descriptors.find(({ name }) => name === "drainage_density").offered, false);
  assert.equal(provenance.inputs.length, 7);
  assert.match(Deno.readTextFileSync(`${folder}/o/report.html`), /Estos datos son ficticios/);
  for (const name of ["study.xlsx", "tables.xlsx", "report.docx"]) {
    assert.ok(Deno.statSync(`${folder}/o/${name}`).size > 0);
  }
  assert.match(JSON.parse(Deno.readTextFileSync(`${folder}/o/basin.geojson`)).caution, /ficticios/);
  for (const name of ["sub-basins", "filled", "accumulation", "directions"]) {
    const bytes = Deno.readFileSync(`${folder}/o/${name}.tif`);
    assert.match(readDirectories(new FileBytes({ name, bytes }))[0].text(270), /son ficticios/);
  }
  assert.match(Deno.readTextFileSync(`${folder}/o/comparison.csv`), /,caution\n.*ficticios/);
});

inFolder("sidecars come along, the file sets the language, and no output replaces an input", (folder) => {
  Deno.copyFileSync(projectPath("examples/study/made-up-flows.csv"), `${folder}/routes.csv`);
  Deno.copyFileSync(projectPath("examples/study/dem.tif"), `${folder}/dem.tif`);
  Deno.writeTextFileSync(`${folder}/dem.tif.aux.xml`, "<PAMDataset></PAMDataset>");
  const sections = 'outlet = { x = 229095, y = 2828925 }\nbasin.files = "dem.tif"\nsite.files = "routes.csv"';
  Deno.writeTextFileSync(`${folder}/s.toml`, `version = 1\nlang = "es"\nresamples = 0\n${sections}`);
  const { inputs, options } = JSON.parse(avenida(folder, "s.toml", "--format=json").out).provenance;
  assert.deepEqual(inputs.map(({ name }) => name), ["s.toml", "dem.tif", "dem.tif.aux.xml", "routes.csv"]);
  assert.equal(options.lang, "es");
  assert.match(avenida(folder, "s.toml", "--out=.", "--lang=en").error, /would replace the input/);
});

inFolder("--init never replaces a file", (folder) => {
  assert.equal(avenida(folder, "--init", "--lang=es").code, 0);
  assert.match(Deno.readTextFileSync(`${folder}/estudio.toml`), /^# Estudio/);
  assert.equal(avenida(folder, "--init", "estudio.toml", "--lang=en").code, 2);
  assert.match(Deno.readTextFileSync(`${folder}/estudio.toml`), /^# Estudio/);
});

inFolder("an --init that cannot be written leaves no file", (folder) => {
  // With no room for a byte, the file is made and its writing fails.
  const script = `trap "" XFSZ; ulimit -f 0; exec "$0" run -A --no-code-cache "$1" study --init`;
  const { code } = new Deno.Command("sh", { args: ["-c", script, Deno.execPath(), projectPath("cli.ts")], cwd: folder })
    .outputSync();
  assert.deepEqual([code, [...Deno.readDirSync(folder)]], [2, []]);
});
