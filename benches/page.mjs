// The page's speed: first chart, keystroke to redrawn chart, and memory over many edits.
// Run after a release build: node benches/page.mjs

import { chromium } from "@playwright/test";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions } from "../scripts/browsers.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ drawnAt: number, keystrokes: number[], memories: WebAssembly.Memory[] }} Probe */

const PAGE = pathToFileURL(resolve("dist/midden.html")).href;
const PROJECT = {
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

/** @type {(values: number[], share: number) => string} */
const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))].toFixed(1);

/** Runs in the page. A keystroke counts from the key's event until the last chart is drawn and the page laid out. */
function installProbe() {
  /** @type {Probe} */
  const probe = { drawnAt: 0, keystrokes: [], memories: [] };
  Object.assign(window, { probe });
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = function () {
    probe.drawnAt = performance.now();
    Reflect.apply(stroke, this, []);
  };
  const { instantiate } = WebAssembly;
  Object.assign(WebAssembly, {
    /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
    async instantiate(module, imports) {
      const instance = await instantiate(module, imports);
      // The unpacker is instantiated from bytes, and is gone once the page has started.
      if (module instanceof WebAssembly.Module)
        probe.memories.push(/** @type {WebAssembly.Memory} */ (instance.exports.memory));
      return instance;
    },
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
 * @param {number} [settleMs] A new window keeps Chromium itself busy for about a second.
 * @returns {Promise<Page>}
 */
async function open(settleMs = 0) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(installProbe);
  await page.waitForTimeout(settleMs);
  await page.goto(PAGE);
  await page.waitForFunction(() => Reflect.get(window, "probe").drawnAt > 0, null, { polling: 500 });
  return page;
}

/**
 * @param {"Gas" | "Site"} view
 * @param {object} [project]
 * @returns {Promise<Page>} With five models over 140 years, and the focus on an input.
 */
async function openForTyping(view, project = PROJECT) {
  const page = await open();
  await page.getByRole("button", { name: "Projects" }).click();
  await page
    .getByLabel("Project file")
    .setInputFiles({ name: "bench.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(project)) });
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

/** @type {(where: string, settleMs: number) => Promise<void>} */
async function firstChart(where, settleMs) {
  const times = [];
  for (let run = 0; run < 9; run += 1) {
    const page = await open(settleMs);
    times.push((await probeOf(page)).drawnAt);
    await page.close();
  }
  console.log(`First chart ${where}: median ${quantile(times, 0.5)} ms, slowest ${quantile(times, 1)} ms (target 500)`);
}

/** @type {(view: "Gas" | "Site", rate: number, project?: object) => Promise<void>} */
async function keystrokes(view, rate, project = PROJECT) {
  const page = await openForTyping(view, project);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
  await type(page, 100, 80);
  const times = (await probeOf(page)).keystrokes;
  if (times.length !== 100 || times.some(Number.isNaN)) throw new Error("a keystroke did not redraw the chart");
  console.log(
    `Keystroke in ${view}${project === TEN_CELLS ? " with ten cells" : ""}, CPU slowed ${rate}x: median ${quantile(times, 0.5)} ms, P90 ${quantile(times, 0.9)} ms (target ${rate > 1 ? 50 : 16})`,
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
await firstChart("in an open window", 1500);
await firstChart("in a window that is still opening", 0);
for (const view of /** @type {const} */ (["Gas", "Site"])) for (const rate of [1, 4]) await keystrokes(view, rate);
for (const rate of [1, 4]) await keystrokes("Site", rate, TEN_CELLS);
await memory();
await browser.close();
