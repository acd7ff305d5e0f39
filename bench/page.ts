/** How long the page's frequency chart takes to follow its controls, in Chromium. */
import { answered, CHROMIUM, field, launch, visit } from "../tests/web/browser.ts";
import { median } from "../ts/core/numbers.ts";
import { DISTRIBUTIONS } from "../ts/kernel/distributions.ts";
import type { Measurement } from "./measure.ts";

const TARGET_MS = 200;

/** Runs in the page: from the change of a list to the frame that shows the new chart. */
function follow(selector: string, value: string): Promise<number> {
  const list = document.querySelector<HTMLSelectElement>(selector)!, start = performance.now();
  return new Promise((resolve) => {
    new MutationObserver(() => requestAnimationFrame(() => resolve(performance.now() - start)))
      .observe(document.querySelector(".rendered")!, { childList: true });
    list.value = value;
    list.dispatchEvent(new Event("change", { bubbles: true }));
  });
}

export async function* benchmarks(): AsyncIterable<Measurement> {
  if (!CHROMIUM) return yield { name: "The page", measured: "Chromium is not installed" };
  const [browser, times] = [await launch(), new Map<string, number>()];
  // deno-lint-ignore no-explicit-any
  await visit(browser, {}, async (page: any) => {
    await page.click("#example-huites");
    await page.waitForSelector(".record");
    await answered(page);
    for (const choice of [...DISTRIBUTIONS, "fit", ""]) {
      times.set(choice || "blend", await page.evaluate(follow, field("distribution"), choice));
    }
  }).finally(() => browser.close());
  const [slowest, ms] = [...times].reduce((a, b) => b[1] > a[1] ? b : a);
  yield { name: "Huites, the median choice of distribution", measured: `${median([...times.values()]).toFixed(0)} ms` };
  yield {
    name: `The slowest, ${slowest}`,
    measured: `${ms.toFixed(0)} ms`,
    target: `${TARGET_MS} ms`,
    met: ms <= TARGET_MS,
  };
}
