import { projectionOf } from "../../ts/geo/projection.ts";
import { assert, assertAllWithin, assertClose } from "../support/assert.ts";
import { fixtureJson, projectPath } from "../support/data.ts";

const { cases } = fixtureJson("geo/projections.json");
const caseOf = (code) => cases.find(({ epsg }) => epsg === code);
/** For these, GDAL picks another regional shift of the datum. */
const REGIONAL = [26712, 26713, 23030];

Deno.test("codes and both kinds of WKT agree with GDAL, in both directions", async () => {
  for (const { epsg, esri, ogc, lonLat, xy } of cases) {
    const metres = REGIONAL.includes(epsg) ? 15 : 0.15;
    for (const crs of [epsg, esri, ogc]) {
      const projection = await projectionOf(crs);
      assert.equal(projection.datumUnknown, epsg === 23030 && crs !== epsg || undefined, `${crs}`);
      if (projection.datumUnknown) continue;
      assertAllWithin(projection.toLonLat(xy), lonLat, metres / 111_000, `${crs}`);
      assertAllWithin(projection.fromLonLat(lonLat), xy, metres / projection.metresPerUnit, `${crs}`);
      assert.equal(projection.geographic, Math.abs(xy[0]) < 180);
      assert.equal(projection.epsg, crs === esri ? undefined : epsg);
    }
  }
});

Deno.test("WKT 2 goes by its code, and is refused where it would be misread", async () => {
  const wkt = Deno.readTextFileSync(projectPath("tests/fixtures/geo/lv95.wkt"));
  assertAllWithin((await projectionOf(wkt)).toLonLat(caseOf(2056).xy), caseOf(2056).lonLat, 1e-7);
  await assert.rejects(projectionOf(wkt.replace(',ID["EPSG",2056]', "")), { code: "crs-unreadable" });
});

Deno.test("every UTM zone of the usual datums is known", async () => {
  const families = [[32601, 32660], [32701, 32760], [26901, 26923], [26701, 26722], [25828, 25837], [31965, 31985]];
  for (const [first, last] of [...families, [4484, 4489], [6366, 6371]]) {
    for (let code = first; code <= last; code++) assert.match((await projectionOf(code)).definition, /proj=utm/);
  }
});

Deno.test("spellings, units and refusals", async () => {
  const spellings = ["32614", " epsg:32614", "urn:ogc:def:crs:EPSG::32614", "+init=epsg:32614"];
  for (const crs of [...spellings, "+proj=utm +zone=14 +datum=WGS84"]) {
    assertAllWithin((await projectionOf(crs)).fromLonLat([-99, 19.4]), caseOf(32614).xy, 1e-3);
  }
  assertClose((await projectionOf(2229)).metresPerUnit, 1200 / 3937, 1e-12);
  await assert.rejects(projectionOf(99999), { code: "crs-unknown-code" });
  for (const crs of [2048, 4087, "", "UTM", "constructor", "PROJCS[", "+proj=none", "+proj=longlat +nadgrids=a.gsb"]) {
    await assert.rejects(projectionOf(crs), { code: "crs-unreadable" }, `${crs}`);
  }
});
