/** The built service against the built command line, with real analyses. */
import { zipSync } from "fflate";
import { toBase64 } from "../../ts/core/base64.ts";
import { writeGeoTiff } from "../../ts/formats/raster/write-geotiff.ts";
import { folderTest, run, withService } from "../cli/spawn.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";

const DENO = [Deno.execPath(), "run", "-A"];
const BUNDLE = projectPath("dist/avenida.js");
const example = (path) => projectPath(`examples/${path}`);
const GRID = { left: 400_000, top: 2_000_000, cellWidth: 30, cellHeight: 30, crs: 32614 };

/** A valley that drains south, as a BIL file with its header. */
function writeValley(folder, stem) {
  const heights = new Int16Array(21 * 30).map((_, i) => 500 + 5 * Math.abs(i % 21 - 10) - 2 * Math.floor(i / 21));
  Deno.writeFileSync(`${folder}/${stem}.bil`, new Uint8Array(heights.buffer));
  const header = "BYTEORDER I,NROWS 30,NCOLS 21,NBITS 16,PIXELTYPE SIGNEDINT,ULXMAP 15,ULYMAP 885,XDIM 30,YDIM 30";
  Deno.writeTextFileSync(`${folder}/${stem}.hdr`, header.replaceAll(",", "\n"));
  return [`${folder}/${stem}.bil`, `${folder}/${stem}.hdr`];
}

function writeDays(folder) {
  const day = (i) => `${new Date(Date.UTC(2001, 0, 1 + i)).toISOString().slice(0, 10)},${i * 37 % 101}\n`;
  Deno.writeTextFileSync(
    `${folder}/days.csv`,
    `date,rain_mm\n${Array.from({ length: 1095 }, (_, i) => day(i)).join("")}`,
  );
  return [`${folder}/days.csv`];
}

/** An array is a list of files. */
const casesIn = (folder) => ({
  basin: { files: writeValley(folder, "dem"), mean: writeValley(folder, "rain"), outlet: "315,45" },
  runoff: { files: [example("pijijiapan/reaches.csv")], rain: [example("pijijiapan/rain.csv")], ratio: "0.24" },
  idf: { files: [example("pijijiapan/rain.csv")], ratio: "0.24" },
  arf: {
    files: [example("sonora/rain-maxima.csv")],
    areal: [example("sonora/areal-maxima.csv")],
    areas: [example("sonora/areas.csv")],
  },
  b17c: { files: [example("historic/floods.csv")], thresholds: [example("historic/thresholds.csv")] },
  maxima: { files: writeDays(folder) },
  bounded: { files: [example("sinaloa/peaks.csv")], envelope: [example("sinaloa/envelope.csv")], site: "Huites" },
});

const fileAt = (path) => ({ name: path.split("/").at(-1), bytes: Deno.readFileSync(path) });
const inline = ({ name, bytes }) => ({ name, base64: toBase64(bytes) });
const asJson = (body) => ({
  method: "POST",
  body: JSON.stringify(body),
  headers: { "content-type": "application/json" },
});

function requestsFor(fields) {
  const [form, json] = [new FormData(), {}];
  for (const [key, value] of Object.entries(fields)) {
    const files = Array.isArray(value) && value.map(fileAt);
    json[key] = files ? files.map(inline) : value;
    for (const item of files ? files.map(({ name, bytes }) => new File([bytes], name)) : [value]) {
      form.append(key, item);
    }
  }
  return [{ method: "POST", body: form }, asJson(json)];
}

for (const [runtime, command] of Object.entries({ Deno: [...DENO, BUNDLE], Node: ["node", BUNDLE] })) {
  folderTest(`${runtime}: JSON and multipart give the command's bytes`, {}, async (cwd) => {
    await withService(command, ["serve", "--port", "0"], async (url) => {
      for (const [name, own] of Object.entries(casesIn(cwd))) {
        const { files, ...options } = { ...own, resamples: "20", lang: "es" };
        const flags = Object.entries(options).flatMap(([key, value]) =>
          [value].flat().map((item) => `--${key}=${item}`)
        );
        const [printed, ...answers] = await Promise.all([
          run(command, [name, ...files, ...flags, "--format", "json"]),
          ...requestsFor({ files, ...options }).map(async (init) => (await fetch(`${url}/v1/${name}`, init)).text()),
        ]);
        assert.equal(printed.code, 0, printed.err);
        assert.deepEqual(answers, [printed.out, printed.out], name);
      }
    });
  });
}

Deno.test("what expands past the limit is refused, alone or in sum", async () => {
  const flat = async (name, side) =>
    inline({
      name,
      bytes: await writeGeoTiff({ ...GRID, width: side, height: side }, new Float32Array(side ** 2), -1),
    });
  const zipped = (name, entry) => inline({ name, bytes: zipSync({ [entry]: new Uint8Array(2e6) }) });
  const [files, outlet] = [[await flat("dem.tif", 400)], [400_100, 1_999_900]];
  const cases = [
    ["basin", { files: [await flat("large.tif", 600)], outlet }, "large.tif"],
    ["basin", { files, outlet, mean: [await flat("mean.tif", 400)] }, "mean.tif"],
    ["basin", { files, outlet, landCover: [zipped("cover.zip", "cover.shp")] }, "cover.zip"],
    ["site", { files: [zipped("book.xlsx", "xl/workbook.xml")] }, "book.xlsx"],
  ];
  await withService([...DENO, BUNDLE], ["serve", "--port", "0", "--max-expanded", "1"], async (url) => {
    for (const [name, body, blamed] of cases) {
      const { status, code, detail } = await (await fetch(`${url}/v1/${name}`, asJson(body))).json();
      assert.deepEqual([status, code, detail.includes(blamed)], [413, "expansion-over-limit", true], detail);
    }
  });
});

folderTest("a token or an origin that cannot be used stops the service", { short: "abc\n" }, async (cwd) => {
  const cases = [["--token-env=AVENIDA_UNSET", /not set/], ["--token-file=short", /at least 16/], [
    "--cors=a.org",
    /origins/,
  ]];
  await Promise.all(cases.map(async ([flag, message]) => {
    const { code, err } = await run([...DENO, BUNDLE], ["serve", "--port", "0", flag], { cwd });
    assert.equal(code, 2);
    assert.match(err, message);
  }));
});
