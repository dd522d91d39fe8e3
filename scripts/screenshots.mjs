// Redraws the manual's pictures from the built page.

import { chromium } from "@playwright/test";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions } from "./browsers.mjs";

/** @type {[file: string, example: string | null, view: string, theme: "light" | "dark"][]} */
const PICTURES = [
  ["waste", null, "Site", "light"],
  ["gas", "Ambt-Delden", "Gas", "dark"],
  ["forecast", "China", "Forecast", "light"],
  ["energy", "Chunga", "Energy and money", "light"],
];

const browser = await chromium.launch(chromiumOptions());
for (const [file, example, view, colorScheme] of PICTURES) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, colorScheme });
  await page.goto(pathToFileURL(resolve("dist/midden.html")).href);
  if (example) {
    await page.getByRole("button", { name: "Projects" }).click();
    await page.getByRole("dialog").getByRole("button", { name: example }).click();
  }
  await page.getByRole("tab", { name: view, exact: true }).click();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(3000);
  await page.screenshot({ path: `docs/images/${file}.png` });
}
await browser.close();
