/** Drives the built page in the machine's own Chromium, with real mouse and keyboard events. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { projectPath } from "../support/data.ts";

export const FROM_DISK = pathToFileURL(projectPath("dist/avenida.html")).href;

export const CHROMIUM = Deno.env.get("PATH").split(":")
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => `${folder}/${name}`))
  .find(existsSync);

export async function launch() {
  const { default: puppeteer } = await import("puppeteer-core");
  // Chromium's sandbox does not start as root, which is how CI runs.
  return puppeteer.launch({ executablePath: CHROMIUM, args: Deno.uid() === 0 ? ["--no-sandbox"] : [] });
}

/** Opens the page with empty storage for `use`, and fails if it logs an error or asks for anything but itself. */
export async function visit(browser, { url = FROM_DISK, width = 1366, language = "es-MX" }, use) {
  const folder = Deno.makeTempDirSync();
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath: folder } });
  const page = await context.newPage();
  const [faults, requests] = [[], []];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => requests.push(request.url()));
  page.setDefaultTimeout(90_000);
  try {
    await page.setViewport({ width, height: 768 });
    await page.evaluateOnNewDocument(
      (tag) => Object.defineProperty(navigator, "languages", { value: [tag] }),
      language,
    );
    await page.goto(url);
    await page.waitForSelector("#example-huites");
    await use(page, folder);
    assert.deepEqual(faults, []);
    const isOwn = (own) => /^(blob|data):/.test(own) || (url === FROM_DISK ? own === url : own.startsWith(url));
    assert.deepEqual(requests.filter((own) => !isOwn(own)), []);
  } finally {
    await context.close();
    Deno.removeSync(folder, { recursive: true });
  }
}

export const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);
export const field = (name) => `[data-option="${name}"] :is(input, select, textarea)`;
export const valueOf = (page, selector) => page.$eval(selector, ({ value }) => value);

/** Until nothing is being computed. Gives the errors shown. */
export async function settled(page) {
  await page.waitForFunction(() =>
    document.querySelector("[data-state=done], [data-state=failed]") && !document.querySelector("[data-state=busy]")
  );
  return page.$$eval(".error", (all) => all.map(({ textContent }) => textContent).join(""));
}

export async function answered(page) {
  assert.equal(await settled(page), "");
}

/** As from a file manager. */
export async function drop(page, files) {
  const session = await page.createCDPSession();
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 200,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

export async function paste(page, text) {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** Replaces what a field holds. */
export async function type(page, selector, text) {
  await page.locator(selector).click({ count: 3 });
  await page.keyboard.type(text);
}

/** A closed list takes the option that starts with what is typed. */
export async function choose(page, selector, label) {
  await page.waitForSelector(selector);
  await page.focus(selector);
  await page.keyboard.type(label);
}

/** The path of the file that a click sends to `folder`. */
export async function download(page, folder, selector) {
  const finished = () =>
    [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) => !/^\.|\.crdownload$/.test(name));
  const before = finished();
  await page.locator(selector).click();
  for (let tries = 0; tries < 1800; tries++) {
    const name = finished().find((own) => !before.includes(own) && Deno.statSync(`${folder}/${own}`).size > 0);
    if (name) return `${folder}/${name}`;
    assert.equal(await textOf(page, "#news .error"), "");
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.fail(`${selector} gave no file`);
}
