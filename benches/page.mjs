// The page's speed: first chart, keystroke to redrawn chart, and memory over many edits.
// Run it through scripts/bench.sh, which builds the release to compare with.

import { chromium } from "@playwright/test";
import { statSync } from "node:fs";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { RELEASE, THIS_BUILD, beside, inTurn, quantile } from "./builds.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/**
 * @typedef {object} Probe
 * @property {number} firstDrawnAt
 * @property {number} paintedAt When the frame with the first chart was done.
 * @property {number} wholeAt When the waste table, which comes last, was in the page.
 * @property {number} drawnAt
 * @property {number[]} keystrokes
 * @property {WebAssembly.Memory[]} memories
 */

const OPENINGS = 21;
const PROJECT = {
  name: "Benchmark",
  waste: Array.from({ length: 60 }, (_, index) => ({ year: 1980 + index, tonnes: 100_000 + 1000 * index })),
  models: ["landgem", "ipcc", "tno_multi_phase", "tno_second_order", "afvalzorg"].map((kind) => ({ kind })),
  last_year: 2119,
};
/** The same waste, six years to a cell. */
const TEN_CELLS = {
  ...PROJECT,
  waste: [],
  cells: Array.from({ length: 10 }, (_, index) => ({
    name: `Cell ${index + 1}`,
    waste: PROJECT.waste.slice(6 * index, 6 * index + 6),
    wells_from: 1984 + 6 * index,
    capped_from: 1988 + 6 * index,
  })),
};

/** Runs in the page. A keystroke counts from the key's event until the last chart is drawn and the page laid out. */
function installProbe() {
  /** @type {Probe} */
  const probe = { firstDrawnAt: 0, paintedAt: 0, wholeAt: 0, drawnAt: 0, keystrokes: [], memories: [] };
  Object.assign(window, { probe });
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = function () {
    probe.drawnAt = performance.now();
    if (!probe.firstDrawnAt) {
      // The priority puts this before the page's own work after the frame.
      const painted = () => (probe.paintedAt = performance.now());
      requestAnimationFrame(() => Reflect.get(window, "scheduler").postTask(painted, { priority: "user-blocking" }));
      // A chart is drawn in one go, so this runs when it is whole.
      probe.firstDrawnAt = probe.drawnAt;
      queueMicrotask(() => (probe.firstDrawnAt = probe.drawnAt));
    }
    Reflect.apply(stroke, this, []);
  };
  new MutationObserver((_, observer) => {
    if (!document.querySelector("[role=grid]")) return;
    probe.wholeAt = performance.now();
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
  /** @type {(instance: WebAssembly.Instance) => WebAssembly.Instance} */
  const noteMemory = (instance) => {
    // The unpacker is gone once the page has started.
    const memory = "estimate" in (instance.exports ?? {}) && instance.exports.memory;
    if (memory instanceof WebAssembly.Memory) probe.memories.push(memory);
    return instance;
  };
  const { Instance, instantiate } = WebAssembly;
  Object.assign(WebAssembly, {
    Instance: new Proxy(Instance, { construct: (_, [module, imports]) => noteMemory(new Instance(module, imports)) }),
    /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
    instantiate: (module, imports) => instantiate(module, imports).then(noteMemory),
  });
  let pressedAt = 0;
  addEventListener("keydown", (event) => (pressedAt = event.timeStamp), true);
  // The page redraws in microtasks, which have all run by the time that the event bubbles up to here.
  addEventListener("input", () => {
    document.body.getBoundingClientRect();
    probe.keystrokes.push(probe.drawnAt > pressedAt ? performance.now() - pressedAt : NaN);
  });
}

/** @type {(page: Page) => Promise<Probe>} */
const probeOf = (page) => page.evaluate("({ ...probe, memories: [] })");

/**
 * @param {string} url
 * @param {object} [options]
 * @param {number} [options.settleMs] A new window keeps Chromium itself busy for about a second.
 * @param {Record<string, string>} [options.stored] What local storage holds.
 * @returns {Promise<Page>}
 */
async function open(url, { settleMs = 0, stored } = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(installProbe);
  if (stored) await page.addInitScript((stored) => void Object.assign(localStorage, stored), stored);
  await page.waitForTimeout(settleMs);
  await page.goto(url);
  // Asking sooner would take time from the page.
  await page.waitForTimeout(600);
  await page.waitForFunction("probe.paintedAt > 0 && probe.wholeAt > 0", null, { polling: 500 });
  return page;
}

/** @type {(page: Page) => Promise<unknown>} */
const projectIsOpen = (page) => page.waitForFunction((name) => document.title.startsWith(name), PROJECT.name);

/** @type {(url: string, project: object) => Promise<Page>} */
async function openWith(url, project) {
  const page = await open(url);
  await page.getByRole("button", { name: "Projects" }).click();
  await page
    .getByLabel("Project file")
    .setInputFiles({ name: "bench.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(project)) });
  await projectIsOpen(page);
  return page;
}

/** @type {(url: string) => Promise<Record<string, string>>} */
async function autosaveOf(url) {
  const page = await openWith(url, PROJECT);
  await page.waitForFunction((name) => JSON.stringify(localStorage).includes(name), PROJECT.name);
  const stored = await page.evaluate(() => ({ ...localStorage }));
  await page.close();
  return stored;
}

/**
 * @param {"Gas" | "Site"} view
 * @param {object} [project]
 * @returns {Promise<Page>} With five models over 140 years, and the focus on an input.
 */
async function openForTyping(view, project = PROJECT) {
  const page = await openWith(THIS_BUILD, project);
  await page.getByRole("tab", { name: view, exact: true }).click();
  await (
    view === "Gas"
      ? page.getByLabel("Methane in the gas", { exact: true })
      : page.locator("[role=grid] td:nth-child(2)").first()
  ).click();
  // Charts out of sight are not drawn, and the cells' timeline comes before the gas chart.
  if (project === TEN_CELLS) await page.locator(".outputs canvas").nth(1).scrollIntoViewIfNeeded();
  await page.keyboard.type("50.1");
  await page.evaluate("probe.keystrokes.length = 0");
  return page;
}

/** @type {(page: Page, count: number, pause: number) => Promise<void>} */
async function type(page, count, pause) {
  for (let index = 0; index < count; index += 1) {
    await page.keyboard.press(index % 2 ? "Backspace" : "7");
    await page.waitForTimeout(pause);
  }
}

/** @type {(when: string, settleMs: number, autosaves?: Record<string, Record<string, string>>) => Promise<void>} */
async function firstChart(when, settleMs, autosaves) {
  const probes = await inTurn(OPENINGS, async (url) => {
    const page = await open(url, { settleMs, stored: autosaves?.[url] });
    if (autosaves) await projectIsOpen(page);
    const probe = await probeOf(page);
    await page.close();
    return probe;
  });
  /** @type {(key: "firstDrawnAt" | "paintedAt" | "wholeAt") => string} */
  const medians = (key) => {
    const [ours, released] = probes.map((side) => side.map((probe) => probe[key]));
    return beside(quantile(ours, 0.5), quantile(released, 0.5));
  };
  console.log(`First chart ${when}: ${medians("firstDrawnAt")} (target 0.8)`);
  console.log(`  painted: ${medians("paintedAt")}\n  whole page: ${medians("wholeAt")}`);
}

/** @type {(view: "Gas" | "Site", rate: number, project?: object) => Promise<void>} */
async function keystrokes(view, rate, project = PROJECT) {
  const page = await openForTyping(view, project);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
  await type(page, 100, 80);
  const times = (await probeOf(page)).keystrokes;
  if (times.length !== 100 || times.some(Number.isNaN)) throw new Error("a keystroke did not redraw the chart");
  console.log(
    `Keystroke in ${view}${project === TEN_CELLS ? " with ten cells" : ""}, CPU slowed ${rate}x: median ${quantile(times, 0.5).toFixed(1)} ms, P90 ${quantile(times, 0.9).toFixed(1)} ms (target ${rate > 1 ? 50 : 16})`,
  );
  await page.close();
}

async function memory() {
  const page = await openForTyping("Site");
  const session = await page.context().newCDPSession(page);
  for (let edits = 0; edits <= 1250; edits += 1) {
    if (edits % 250 === 0) {
      await session.send("HeapProfiler.collectGarbage");
      const [{ usedSize }, { nodes }] = [
        await session.send("Runtime.getHeapUsage"),
        await session.send("Memory.getDOMCounters"),
      ];
      const wasm = Number(
        await page.evaluate("probe.memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0)"),
      );
      console.log(
        `After ${edits} edits: WebAssembly ${(wasm / 1e6).toFixed(1)} MB, JavaScript ${(usedSize / 1e6).toFixed(1)} MB, ${nodes} DOM nodes`,
      );
    }
    // Moving between two cells makes each edit an undo step of its own.
    await page.keyboard.press(edits % 2 ? "ArrowUp" : "ArrowDown");
    await page.keyboard.insertText(String(1000 + edits));
  }
  await page.close();
}

const browser = await chromium.launch(chromiumOptions());
console.log(
  `Chromium ${browser.version()}. midden.html: ${statSync("dist/midden.html").size.toLocaleString("en")} bytes (limit 2,500,000)`,
);
await firstChart("for a new visitor", 1500);
await firstChart("with an autosave", 1500, {
  [THIS_BUILD]: await autosaveOf(THIS_BUILD),
  [RELEASE]: await autosaveOf(RELEASE),
});
await firstChart("in a window that is still opening", 0);
for (const view of /** @type {const} */ (["Gas", "Site"])) for (const rate of [1, 4]) await keystrokes(view, rate);
for (const rate of [1, 4]) await keystrokes("Site", rate, TEN_CELLS);
await memory();
await browser.close();
