import { basinView } from "../../ts/analyses/basin/view.ts";
import { renderCsv } from "../../ts/report/csv.ts";
import { renderText } from "../../ts/report/text.ts";
import { assert, assertClose } from "../support/assert.ts";
import { projectFile, run, textFile } from "../support/run.ts";
import { read, weighted } from "./support.ts";

/** Strips from west to east across the example's DEM, with the attributes of INEGI's maps. */
const STRIPS = [
  [-109, -107.62, "SBC", "SELVA BAJA CADUCIFOLIA"],
  [-107.62, -107.55, "BJ", "BOSQUE DE TÁSCATE"],
  [-107.55, -106, "VSa/BQ", "VEGETACIÓN SECUNDARIA ARBUSTIVA DE BOSQUE DE ENCINO"],
];
const features = STRIPS.map(([west, east, CVE_UNION, DESCRIPCIO], OBJECTID) => ({
  type: "Feature",
  properties: { OBJECTID, DESCRIPCIO, CVE_UNION },
  geometry: { type: "Polygon", coordinates: [[[west, 25], [east, 25], [east, 27], [west, 27], [west, 25]]] },
}));

async function delineate(classes) {
  const result = await run("basin", [projectFile("examples/study/dem.tif")], {
    ...{ lat: 25.55292, lon: -107.69619, channelArea: 30 },
    landCover: [textFile("usv.geojson", JSON.stringify({ type: "FeatureCollection", features }))],
    coverClasses: classes && textFile("classes.csv", classes),
  });
  const tables = basinView.tables(result, "en");
  return { result, reaches: renderCsv(tables.reaches), covers: renderCsv(tables["basin-covers"]) };
}

Deno.test("basin: INEGI's polygons need no table, and an edit of the one written reaches the curve number", async () => {
  const plain = await delineate();
  const { covers, basin, warnings } = plain.result;
  assert.deepEqual(covers.map((own) => own.class).sort(), STRIPS.map((strip) => strip[3]).sort());
  assertClose(covers.reduce((total, { areaKm2 }) => total + areaKm2, 0), basin.areaKm2, 1e-9);
  assert.match(warnings.find(({ code }) => code === "cover-classes-taken").message, /DE ENCINO" → brush/);
  const report = basinView.report(plain.result, "es").flatMap(({ blocks = [] }) => blocks);
  const table = report.filter(({ title }) => title === "Uso de suelo");
  assert.match(renderText(table, { width: 200, lang: "es" }), /SELVA BAJA CADUCIFOLIA +Bosque ralo .* 45 +66 +77 +83/);
  // Poor woods and poor brush are both 77 on soil C.
  assertClose(weighted((await read(plain.reaches, { soilGroup: "C" })).parts), 77, 1e-9);
  assert.equal((await delineate(plain.covers)).reaches, plain.reaches);

  const edited = await delineate(
    plain.covers.replace("CADUCIFOLIA,forest_poor,45,66,77", "CADUCIFOLIA,forest_poor,45,66,87"),
  );
  const share = covers.find((own) => own.class === "SELVA BAJA CADUCIFOLIA").areaKm2 / basin.areaKm2;
  assert.ok(share > 0.05 && share < 0.95);
  assertClose(weighted((await read(edited.reaches, { soilGroup: "C" })).parts), 77 + 10 * share, 1e-9);
});
