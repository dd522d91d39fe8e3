// Times a forecast in Chromium beside the release's and the same work in NumPy, and then the Sites view with 10,000
// sites. Run it through scripts/bench.sh. It fails if the Sites view is too slow, or if NumPy gives a different band.

import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { RELEASE, THIS_BUILD, beside, inTurn } from "./builds.mjs";

const SITES = 10_000;
const SHOWN_YEAR = 40;

/** The case that forecast_numpy.py repeats. */
const SIX_MATERIALS = {
  waste: Array.from({ length: 40 }, (_, index) => ({ year: 2000 + index, tonnes: 100_000 })),
  composition: { food: 0.3, garden: 0.1, paper: 0.2, wood: 0.05, textiles: 0.05, nappies: 0.05 },
  models: [{ kind: "ipcc", edition: 2006 }],
  uncertainty: { gap_below: 0.5, gap_above: 1 },
  last_year: 2139,
};

/**
 * @param {import("@playwright/test").Page} page
 * @param {object} project
 * @returns {Promise<{ ms: number, band: number[] }>} The best of ten calls.
 */
function timeForecast(page, project) {
  return page.evaluate(
    ({ project, shown }) => {
      const { forecast } = Reflect.get(globalThis, "midden");
      const runs = Array.from({ length: 10 }, () => {
        const start = performance.now();
        const { p10, p50, p90 } = forecast(project, { draws: 10_000, seed: 1 }).collected_methane_t;
        return { ms: performance.now() - start, band: [p10[shown], p50[shown], p90[shown]] };
      });
      return runs.reduce((best, run) => (run.ms < best.ms ? run : best));
    },
    { project, shown: SHOWN_YEAR },
  );
}

/** @returns {{ version: string, ways: { name: string, ms: number, band: number[] }[] }} */
function timeNumpy() {
  // One thread, as the page has; and OpenBLAS picks its own best kernels.
  /** @type {NodeJS.ProcessEnv} */
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  return JSON.parse(execFileSync("python3", ["benches/forecast_numpy.py"], { env, encoding: "utf8" }));
}

/**
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<number>} The best of five, from the click on the tab until the ranking is in the page.
 */
async function timeSites(page) {
  const sites = Array.from({ length: SITES }, (_, site) => ({
    name: `Site ${site}`,
    waste: Array.from({ length: 30 }, (_, age) => ({ year: 1960 + (site % 36) + age, tonnes: 1000 + site + age })),
  }));
  const project = { waste: sites[0]?.waste, models: [{ kind: "landgem" }], sites };
  await page.getByRole("button", { name: "Projects" }).click();
  await page
    .getByLabel("Project file", { exact: true })
    .setInputFiles({ name: "sites.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(project)) });
  const times = [];
  for (let run = 0; run < 5; run += 1) {
    await page.getByRole("tab", { name: "Gas", exact: true }).click();
    await page.waitForTimeout(2000);
    const untilRanked = page.getByRole("tab", { name: "Sites", exact: true }).evaluate(async (tab) => {
      const start = performance.now();
      Reflect.get(tab, "click").call(tab);
      while (!tab.ownerDocument.querySelector(".ranking tbody tr")) await new Promise((done) => setTimeout(done, 5));
      return performance.now() - start;
    });
    times.push(await untilRanked);
  }
  return Math.min(...times);
}

const browser = await chromium.launch(chromiumOptions());
const pages = { [THIS_BUILD]: await browser.newPage(), [RELEASE]: await browser.newPage() };
for (const [url, page] of Object.entries(pages)) {
  await page.goto(url);
  await page.locator("canvas").first().waitFor();
}

/** @type {(project: object) => Promise<{ ms: number, band: number[] }[]>} This build's best, and the release's. */
const timeBoth = async (project) =>
  (await inTurn(6, (url) => timeForecast(pages[url], project))).map((runs) => runs.sort((a, b) => a.ms - b.ms)[0]);

const [midden, released] = await timeBoth(SIX_MATERIALS);
const numpy = timeNumpy();
const measured = [2018, 2019].map((year) => ({ year, methane_t: 2000 }));
const [tied, releasedTied] = await timeBoth({ ...SIX_MATERIALS, measured });
const sitesMs = await timeSites(pages[THIS_BUILD]);

console.log(`10,000 draws of six materials over 140 years, with quantiles (Chromium ${browser.version()})`);
console.log(`  Midden: ${beside(midden.ms, released.ms)} (target 1)`);
console.log(`  Midden, tied to two measurements: ${beside(tied.ms, releasedTied.ms)}`);
for (const way of numpy.ways) {
  const isSameBand = way.band.every((value, index) => Math.abs(value / (midden.band[index] ?? 0) - 1) < 0.05);
  const times = way.ms / midden.ms;
  console.log(
    `  NumPy ${numpy.version}, ${way.name}: ${way.ms.toFixed(1)} ms, ${times.toFixed(1)} times as long`,
    isSameBand ? "" : "and with a different band",
  );
  if (!isSameBand) process.exitCode = 1;
}
console.log(`10,000 sites of 30 years each, from opening the Sites view to its ranking: ${sitesMs.toFixed(0)} ms`);
if (sitesMs >= 1000) process.exitCode = 1;
await browser.close();
