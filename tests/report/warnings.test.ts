import fc from "fast-check";
import { inWords } from "../../ts/analyses/shared/names/names.ts";
import { allWarnings, briefWarnings, placeWarnings } from "../../ts/report/warnings.ts";
import { assert } from "../support/assert.ts";

const warning = (severity, code, site, message = code) => ({ severity, code, site, message });
const grave = [..."abcdefg"].map((code) => warning("high", code));

Deno.test("five grave warnings lead, repeats are merged, and routine ones become text", () => {
  const warnings = [warning("low", "routine"), ...["X", "Y"].map((site) => warning("medium", "short", site)), ...grave];
  const { leading, others, notes, annex } = placeWarnings(warnings, "en");
  assert.deepEqual(leading[0].items, [..."abcde"]);
  assert.match(leading[1].text, /^2 more that could change the result/);
  assert.deepEqual(others.map(({ items }) => items), [["f", "g"], ["X, Y: short"]]);
  assert.deepEqual([notes, annex], [[{ kind: "paragraph", text: "routine" }], []]);
});

Deno.test("the terminal shows no lesser warning in place of a grave one, but always the years left out", () => {
  const [{ blocks }, more] = briefWarnings(
    [warning("medium", "short"), warning("medium", "years-left-out"), ...grave],
    "en",
  );
  assert.deepEqual(blocks.map(({ items }) => items), [[..."abcde"], ["years-left-out"]]);
  assert.match(more.text, /^3 more warnings are not shown, and 2 could change the result/);
  assert.deepEqual(briefWarnings([], "en"), []);
});

Deno.test("a report loses no message, and never leads with more than five", () => {
  const one = fc.tuple(fc.nat(11), fc.option(fc.constantFrom("X", "Y", "Z"), { nil: undefined }), fc.nat(5))
    .map(([kind, site, n]) => warning(["high", "high", "medium", "low"][kind % 4], `k${kind}`, site, `<${kind}.${n}>`));
  fc.assert(
    fc.property(fc.array(one, { maxLength: 60, size: "max" }), (warnings) => {
      const placed = placeWarnings(warnings, "en");
      assert.ok((placed.leading[0]?.items.length ?? 0) <= 5);
      for (const told of [placed, allWarnings(warnings, "en")].map((own) => JSON.stringify(own))) {
        assert.ok(warnings.every(({ message }) => told.includes(message)));
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

Deno.test("a reader is told options by their titles", () => {
  for (
    const [advice, worded] of [
      ["indique --statistic peak.", "indique «Cada valor es el: Máximo»."],
      ["con --exclude-years excluye su año", "con «Años que se excluyen» excluye su año"],
      ["indique --interval-factor 1.", "indique «Factor por intervalo fijo: 1»."],
      ["compare con ungauged --exclude.", "compare con «Estaciones excluidas»."],
      ["use avenida idf (--out DIR).", "use «Curvas intensidad-duración-periodo de retorno»."],
      ["la avenida regional (gdalwarp)", "la avenida regional"],
      ["con avenida maxima --duration.", "con «Máximos y excedencias anuales» → «Duraciones»."],
      ["Dé gauge-area en [site].", "Dé «Área de la estación (km²)»."],
      ["nómbrelas en [ungauged] descriptors.", "nómbrelas en «Descriptores»."],
      ["Necesita [idf] files.", "Necesita «Lluvia de diseño»."],
      ["basin_slope, order, mi_columna", "pendiente de la cuenca, orden, mi_columna"],
      ["basin_slope.csv y --otra", "basin_slope.csv y --otra"],
    ]
  ) assert.equal(inWords(advice, "es"), worded);
});
