/** Drives the built page in the machine's own Chromium. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { projectPath } from "../support/data.ts";

export const FROM_DISK = pathToFileURL(projectPath("dist/web/index.html")).href;

export const CHROMIUM = Deno.env.get("PATH").split(":")
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => `${folder}/${name}`))
  .find(existsSync);

export async function launch() {
  const { default: puppeteer } = await import("puppeteer-core");
  // Chromium's sandbox does not start as root, which is how CI runs.
  return puppeteer.launch({ executablePath: CHROMIUM, args: Deno.uid() === 0 ? ["--no-sandbox"] : [] });
}

/** Opens the page for `use`, and fails if it logs an error or asks for anything outside its own folder. */
export async function visit(browser, { url = FROM_DISK, width = 1280, language = "en-US" }, use) {
  const page = await browser.newPage();
  const [faults, requests] = [[], []];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => requests.push(request.url()));
  try {
    await page.setViewport({ width, height: 800 });
    await page.evaluateOnNewDocument(
      (tag) => Object.defineProperty(navigator, "languages", { value: [tag] }),
      language,
    );
    await page.goto(url);
    await page.waitForSelector("#example-huites", { visible: true });
    await use(page);
    assert.deepEqual(faults, []);
    assert.ok(requests.some((own) => own.endsWith("engine.js")));
    const folder = new URL(".", url).href;
    assert.deepEqual(requests.filter((own) => !own.startsWith(folder) && !/^(blob|data):/.test(own)), []);
  } finally {
    await page.close();
  }
}

export const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);

export async function answered(page) {
  await page.waitForSelector("[data-state=done], [data-state=failed]");
  assert.equal(await textOf(page, "#error"), "");
}

/** The text of a download, taken from the Blob that the page offers. */
export function downloaded(page, name) {
  return page.evaluate((name) =>
    new Promise((resolve) => {
      const create = URL.createObjectURL;
      let last;
      URL.createObjectURL = (blob) => create(last = blob);
      HTMLAnchorElement.prototype.click = () => resolve(last.text());
      document.querySelector(`#downloads [name="${name}"]`).click();
    }), name);
}

export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}
