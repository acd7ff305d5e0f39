/** A reviewer's check: the floods again, from nothing but the text of a report. */
import "../../ts/host/kernels.ts";
import { DOMParser } from "linkedom";
import { analyses } from "../../ts/analyses/mod.ts";
import { composeReport } from "../../ts/analyses/shared/compose-report.ts";
import { sum } from "../../ts/core/numbers.ts";
import { renderHtml } from "../../ts/report/html.ts";
import { gridOf, likelihoodOf, massOf, predictiveTail } from "../site/quadrature.ts";
import { assert, assertAllClose, assertAllWithin, assertClose } from "../support/assert.ts";
import { sinaloa } from "../support/data.ts";
import { projectFile, run, textFile } from "../support/run.ts";

const numberIn = (text) => Number(text.replaceAll(",", "").replace("−", "-"));

async function pageOf(name, files, options) {
  const [view, result] = [await (await analyses[name]()).view(), await run(name, files, options)];
  const page = new DOMParser().parseFromString(
    await renderHtml(composeReport("", view, result, "en"), "en"),
    "text/html",
  );
  const rowsOf = (title) => {
    const table = [...page.querySelectorAll("table")].find((own) => own.textContent.includes(title));
    return [...table.querySelectorAll("tbody tr")].map((row) => [...row.children].map((cell) => cell.textContent));
  };
  return { page, rowsOf, text: page.body.textContent };
}

Deno.test("the blend follows from the maxima, priors and threshold that its report prints", async () => {
  const flows = [52, 0, 61, 70, 74, 81, 88, 93, 100, 0, 104, 112, 125, 138, 155, 190, 260, 340];
  const file = textFile("a.csv", `year,flow\n${flows.map((flow, i) => `${1990 + i},${flow}`).join("\n")}`);
  const { rowsOf, text } = await pageOf("site", [file], { limits: "selected" });
  const maxima = rowsOf("Annual maxima").flatMap((row) => row.filter((cell, i) => i % 2 && cell)).map(numberIn);
  const [flood, below, years] = /which gives ([\d.]+).*?c = ([\d.]+) \(n = (\d+)\)/s.exec(text).slice(1).map(Number);
  const wet = maxima.filter((value) => value > 0).length / maxima.length;
  const likelihood = likelihoodOf(maxima.filter((value) => value >= below), [{ low: 0, high: below, years }]);
  const priors = rowsOf("Priors of the blend").map((row) => row.slice(3).map(numberIn))
    .map(([mean, slope, sd]) => ({ mean, slope, sd }));
  const grids = ["gev", "glo", "logpearson3", "gumbel2"].map((name, i) =>
    gridOf(name, priors.slice(i, i < 3 ? i + 1 : undefined), likelihood, { median: 100, scale: 40 })
  );

  const rows = rowsOf("The blend at 100 years"), column = (i) => rows.slice(0, -1).map((row) => numberIn(row[i]));
  assertAllWithin(column(3), grids.map((grid) => massOf(grid) / massOf(grids.flat())), 0.005);
  assertAllClose(column(4), grids.map((grid) => 100 * wet * predictiveTail(grid, flood)), 0.03);
  assertClose(sum(column(3).map((weight, i) => weight * column(4)[i])), 1, 0.005);
  // A mean curve is at the mean of θ, so it is only near the mean of the usual parameters.
  grids.forEach((grid, i) => {
    const printed = rows[i][1].split("; ").map((pair) => numberIn(pair.split("=")[1]));
    const means = printed.map((_, j) =>
      sum(grid.map(({ curve, mass }) => mass * Object.values(curve.parameters)[j])) / massOf(grid)
    );
    assertAllClose(printed, means, 0.2);
  });
});

Deno.test("a region's report lists every maximum under its year", async () => {
  const gap = "Gap,1950,10\nGap,1951,12.5\nGap,1960,31\nGap,1961,8\nGap,1962,19\nGap,1970,44";
  const files = [projectFile("examples/sinaloa/peaks.csv"), textFile("b.csv", `site,year,flow_m3s\n${gap}`)];
  const { page } = await pageOf("region", files, { resamples: 0, simulations: 20 });
  const items = [...page.querySelectorAll("li")].map(({ textContent }) => textContent);
  assert.ok(items.includes("Gap (m³/s). 1950-1951: 10; 12.5. 1960-1962: 31; 8; 19. 1970: 44."));
  for (const { site, values } of sinaloa()) {
    const runs = items.find((item) => item.startsWith(`${site} (m³/s).`)).split(/[\d-]+: /).slice(1);
    assert.deepEqual(runs.flatMap((own) => own.split("; ").map(parseFloat)), values);
  }
});
