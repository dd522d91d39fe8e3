import { test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serveFolder } from "../../scripts/static-server.mjs";

export { expect };
export const SINGLE_FILE = pathToFileURL(resolve("dist/midden.html")).href;

export const test = base.extend({
  /** Opens midden.html from disk with the network off. The test fails on any request or console error. */
  fresh: async ({ page, context }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(SINGLE_FILE) && !/^(blob|data):/.test(url)) faults.push(`requested ${url}`);
    });
    await context.setOffline(true);
    await use(async () => {
      await page.goto(SINGLE_FILE);
      await expect(page.locator("canvas").first()).toBeVisible();
      // These come with all else that the first frame goes without.
      await expect(page.locator(".notices")).toBeAttached();
    });
    expect(faults).toEqual([]);
  },

  /** The same page on the China example, whose numbers do not move with the clock. */
  app: async ({ page, fresh }, use) => {
    await fresh();
    await openChinaExample(page);
    await use(page);
  },

  /** The address of dist/, served under a sub-path. */
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const server = await serveFolder("dist", { base: "/tools/midden/" });
    await use(server.url);
    server.close();
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const openView = (page, name) => page.getByRole("tab", { name, exact: true }).click();
export const figure = (page, label) =>
  page.locator(".figures > div", { has: page.getByText(label, { exact: true }) }).locator("dd");
export const cell = (page, row, column, table = "Waste placed") =>
  page.getByRole("grid", { name: table }).locator("tbody tr").nth(row).locator("td").nth(column);

/** Call it before the page opens. Playwright's own clock gives timer ids too large for the engine to cancel. */
export const setYear = (page, year) => page.addInitScript((year) => (Date.prototype.getFullYear = () => year), year);

/** Opens a host page of our own beside the built site. */
export async function host(page, site, body, headers = {}) {
  await page.route(`${site}host.html`, (route) =>
    route.fulfill({ contentType: "text/html", headers, body: `<!doctype html><title>Host</title>${body}` }),
  );
  await page.goto(`${site}host.html`);
}

export async function unfold(page, title) {
  const summary = page.locator("summary").getByText(title, { exact: true }).first();
  if (!(await summary.evaluate((element) => element.closest("details").open))) await summary.click();
}

/** Opens every group of models in the Gas view. */
export async function unfoldModels(page) {
  const closed = page.locator(".models details:not([open]) > summary");
  await expect(page.locator(".models")).toBeVisible();
  while (await closed.count()) await closed.first().click();
  await expect(page.locator(".models .body:not(:has(.tick))")).toHaveCount(0);
}

export async function openExample(page, name) {
  await button(page, "Projects").click();
  await page.locator("dialog .choices").getByRole("button", { name }).click();
}

/** It finds its way without reading, so it works in any language. */
export async function openChinaExample(page) {
  await page.locator(".header .toolbar button").first().click();
  await page.locator("dialog .choices button").nth(1).click();
  await expect(page.locator(".header .name")).toHaveValue("China sample site");
}

/** Works in any language. Returns once the page has read the file, and so has opened or refused it. */
export async function openProject(page, project, name = "site.json") {
  await page.locator(".header .toolbar button").first().click();
  await page.evaluate(() => {
    window.fileIsRead = new Promise((resolve) => {
      File.prototype.arrayBuffer = function () {
        delete File.prototype.arrayBuffer;
        return this.arrayBuffer().finally(() => setTimeout(resolve));
      };
    });
  });
  await page.locator("dialog input[type=file]").setInputFiles({
    name,
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(project)),
  });
  await page.evaluate(() => window.fileIsRead);
}

/** Pastes through the real clipboard, as a copy from another program would. */
export async function paste(page, text) {
  await page.evaluate((text) => {
    const fill = (event) => {
      event.stopImmediatePropagation();
      event.preventDefault();
      event.clipboardData.setData("text/plain", text);
    };
    window.addEventListener("copy", fill, { capture: true, once: true });
  }, text);
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ControlOrMeta+v");
}

/** The bytes that clicking `control` downloads. */
export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path());
}

/** The rows of a table's CSV export. */
export async function exported(page, title) {
  const text = (await downloaded(page, button(page, `Download CSV: ${title}`).first())).toString();
  const cells = (line) =>
    [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map((match) => match[1] ?? match[2]);
  return text.replace("\ufeff", "").trimEnd().split("\r\n").map(cells);
}

export async function savedProject(page) {
  await button(page, "Save and share").click();
  const bytes = await downloaded(page, page.getByRole("dialog").getByRole("button", { name: "Save project file" }));
  await page.keyboard.press("Escape");
  return JSON.parse(bytes);
}
