// Times `appraise`, the best size over 10,000 draws, and a keystroke in the Collection, Energy and money and Options
// views, in Chromium.
// Run scripts/build.sh first.

import { chromium } from "@playwright/test";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions } from "../scripts/browsers.mjs";

const RUNS = 31;
const SITE = {
  waste: Array.from({ length: 40 }, (_, index) => ({ year: 2000 + index, tonnes: 200_000 })),
  models: [{ kind: "landgem" }],
};

const BEST_ON_FORECAST = { basis: "forecast", sizing: "best_npv" };
/** Tax and ranges on the price and the capital make the most work. */
const RISKY = { tax_rate: 0.3, down_payment: 0.3, price_uncertainty: 0.2, capital_uncertainty: 0.3 };

/** Twelve options, which between them divert, cap, close, add a cell and build a plant. */
const WITH_OPTIONS = {
  ...SITE,
  as_of: 2026,
  wells_from: "never",
  models: [{ kind: "ipcc" }],
  scenarios: Array.from({ length: 12 }, (_, index) => ({
    name: `Option ${index + 1}`,
    builds_plant: index % 3 === 0,
    diversion: [{ from_year: 2028, material: "food", share: 0.05 * (index + 1), to: "compost" }],
    ...[{}, { wells_from: 2028, capped_from: 2030 }, { new_cell_from: 2030 }, { closure_year: 2035 }][index % 4],
  })),
};

/** @type {[name: string, view: string, label: string, from: number, step: number, plant: object, site?: object][]} */
const CASES = [
  ["Energy and money", "Energy and money", "Electricity price", 0.08, 0.0001, {}],
  ["The same, sized on the forecast", "Energy and money", "Electricity price", 0.08, 0.0001, BEST_ON_FORECAST],
  ["Collection, 100 wells", "Collection", "Waste depth", 18, 0.01, { wells: 100 }],
  ["Collection, 20,000 wells", "Collection", "Waste depth", 18, 0.01, { wells: 20_000 }],
  ["Twelve options (target 50 ms)", "Options", "Share diverted", 40, 0.1, BEST_ON_FORECAST, WITH_OPTIONS],
];

/**
 * @param {string} name
 * @param {number[]} times
 */
function printMedian(name, times) {
  console.log(`${name}: ${times.sort((a, b) => a - b)[times.length >> 1].toFixed(1)} ms`);
}

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(pathToFileURL(resolve("dist/midden.html")).href);
await page.waitForSelector("canvas");

/** @type {[name: string, project: object][]} */
const CALLS = [
  ["appraise", SITE],
  ["Best size over 10,000 draws (target 1,000 ms)", { ...SITE, plant: BEST_ON_FORECAST }],
  [
    "The same with tax, ranges and no price",
    { ...SITE, plant: BEST_ON_FORECAST, finance: { ...RISKY, assume_prices: false } },
  ],
];
for (const [name, project] of CALLS) {
  const times = await page.evaluate(
    ({ project, runs }) =>
      Array.from({ length: runs }, () => {
        const start = performance.now();
        Reflect.get(globalThis, "midden").appraise(project);
        return performance.now() - start;
      }),
    { project, runs: RUNS },
  );
  printMedian(name, times);
}

for (const [name, view, label, from, step, plant, site = SITE] of CASES) {
  await page.getByRole("button", { name: "Projects", exact: true }).click();
  const buffer = Buffer.from(JSON.stringify({ ...site, plant }));
  await page.getByLabel("Project file").setInputFiles({ name: "site.json", mimeType: "application/json", buffer });
  await page.getByRole("tab", { name: view, exact: true }).click();
  const times = [];
  for (let run = 0; run < RUNS; run += 1) {
    const time = page.getByLabel(label, { exact: true }).evaluate(
      async (input, text) => {
        const start = performance.now();
        Reflect.set(input, "value", text);
        input.dispatchEvent(new Event("input", { bubbles: true }));
        // The page redraws in microtasks, and far fewer than these.
        for (let turn = 0; turn < 1000; turn += 1) await Promise.resolve();
        input.getBoundingClientRect();
        return performance.now() - start;
      },
      (from + run * step).toFixed(4),
    );
    times.push(await time);
  }
  printMedian(`${name}, keystroke to layout`, times);
  if (view === "Energy and money") {
    await page.waitForSelector('.appraisal[aria-busy="false"]');
    const start = performance.now();
    await page.getByLabel(label, { exact: true }).fill("0.12");
    await page.locator(".verdict", { hasText: "$0.12/kWh" }).waitFor();
    printMedian(`${name}, keystroke to the worker's whole view (target 1,000 ms)`, [performance.now() - start]);
  }
}
await browser.close();
