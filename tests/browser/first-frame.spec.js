// midden.html holds its engine in two parts, and draws the first frame with the first part alone.

import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import * as whole from "../../dist/midden.js";
import { SINGLE_FILE, expect, openProject, openView, test } from "./support.js";

/** No stored sample is like it, so the build has not tried it. */
const SITE = {
  ...whole.newSite({
    country: "BR",
    climate: "tropical_wet",
    site_type: "managed_anaerobic",
    opening_year: 1998,
    closing_year: 2040,
    tonnes_per_year: 250_000,
    wells_from: 2010,
  }),
  name: "Aterro Norte",
  waste: Array.from({ length: 40 }, (_, age) => ({ year: 1986 + age, tonnes: 180_000 + 2500 * age })),
  closure_year: 2040,
};

/** Runs in the page. Notes the first chart, and each compiling of a large module on demand. */
function noteOrder() {
  window.order = [];
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = function () {
    CanvasRenderingContext2D.prototype.stroke = stroke;
    queueMicrotask(() => window.order.push("chart"));
    stroke.call(this);
  };
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      if (bytes.length > 1e6) window.order.push("part");
      return new Module(bytes);
    },
  });
}

/** It runs in Node and in the page. Between them these calls cross from part to part many times. */
function results([project, midden = window.midden]) {
  const table = new TextEncoder().encode("Año;Toneladas\n2019;1.200,5\n2020;1.300,5");
  const names = ["estimate", "forecast", "design", "appraise", "compare", "compliance"];
  return JSON.stringify([...names.map((name) => midden[name](project)), midden.readWaste(table, "residuos.csv")]);
}

for (const locale of ["en-US", "zh-CN"]) {
  test.describe(locale, () => {
    test.use({ locale });
    test("the first chart comes before the rest, for a new visitor and for one who returns", async ({
      page,
      fresh,
    }) => {
      await page.addInitScript(noteOrder);
      await fresh();
      expect(await page.evaluate(() => window.order)).toEqual(["part", "chart", "part"]);

      await openProject(page, SITE);
      await page.waitForFunction((name) => JSON.stringify(localStorage).includes(name), SITE.name);
      await fresh();
      await expect(page.locator(".header .name")).toHaveValue(SITE.name);
      expect(await page.evaluate(() => window.order)).toEqual(["part", "chart", "part"]);
    });
  });
}

test("the two parts give exactly what the whole engine gives", async ({ page, fresh }) => {
  await fresh();
  expect(await page.evaluate(results, [SITE])).toBe(results([SITE, whole]));
});

test("it starts in a browser that compiles nothing large on demand, as Chromium before 115", async ({
  page,
  fresh,
}) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new RangeError("WebAssembly.Compile is disallowed on the main thread");
    };
    for (const name of ["Module", "Instance"]) WebAssembly[name] = new Proxy(WebAssembly[name], { construct: refuse });
  });
  await fresh();
  await openView(page, "Forecast");
  await expect(page.locator(".outputs canvas").first()).toBeVisible();
  await expect(async () => expect(await page.evaluate(results, [SITE])).toBe(results([SITE, whole]))).toPass();
});

test("a copy that is cut short says so, though its first part is whole", async ({ page }, testInfo) => {
  const path = testInfo.outputPath("midden.html");
  await writeFile(path, (await readFile(new URL(SINGLE_FILE))).subarray(0, -100_000));
  await page.goto(pathToFileURL(path).href);
  await expect(page.getByRole("alert")).toContainText("Midden could not start: this file is cut short");
});
