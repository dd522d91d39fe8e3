// Finds the functions that the page needs for its first frame, by opening it in a simulated browser.
// One that is missed only makes the page start more slowly, since it then unpacks the whole engine at once.

import { readFile, readdir } from "node:fs/promises";
import { basename } from "node:path";
import { OperatorCode as Op, SectionCode as Section } from "wasmparser";
import { bundleScript } from "./bundle.mjs";
import { SimulatedBrowser } from "./simulated-browser.mjs";
import { sized, unsigned, vector, writeModule } from "./wasm-writer.mjs";

/** @typedef {import("./wasm-reader.mjs").WasmModule} WasmModule */
/** @typedef {import("./simulated-browser.mjs").Visitor} Visitor */
/** @typedef {typeof import("../../web/calculator.js")} CalculatorScript */
/** @typedef {typeof import("../../web/calls.js")} CallsScript */

/** The stored samples, which hold every key between them. */
const SAMPLES = "tests/frozen";
/** Functions under this size are taken along by their callers, for the sites that no visit below resembles. */
const SMALL_BYTES = 1000;

/**
 * Each function sets the byte at its own index when it is called. That is the far end of Rust's stack, which is
 * otherwise never reached.
 * @param {WasmModule} module
 * @returns {WebAssembly.Module}
 */
function withMarks({ sections, functions }) {
  const bodies = [...functions].map(([index, { body, localsEnd }]) => {
    const mark = [Op.i32_const, 0, Op.i32_const, 1, Op.i32_store8, 0, unsigned(index)];
    return sized([body.subarray(0, localsEnd), mark, body.subarray(localsEnd)]);
  });
  /** @type {Map<number, import("./wasm-writer.mjs").Bytes>} */
  const marked = new Map(sections);
  return new WebAssembly.Module(new Uint8Array(writeModule(marked.set(Section.Code, vector(bodies)))));
}

/**
 * @param {string} prefix
 * @returns {Promise<string[]>}
 */
async function samples(prefix) {
  const names = (await readdir(SAMPLES)).filter((name) => name.startsWith(prefix));
  return Promise.all(names.map((name) => readFile(`${SAMPLES}/${name}`, "utf8")));
}

/**
 * @param {ReturnType<CallsScript["createCalls"]>} calls
 * @returns {Promise<string[]>} Projects that a visitor may come back to, as JSON.
 */
async function savedProjects({ newSite, schema }) {
  const facts = /** @type {const} */ ({ climate: "tropical_dry", site_type: "unmanaged_deep", wells_from: "never" });
  const filling = { opening_year: 2005, closing_year: 2035, tonnes_per_day: 400 };
  // Each of these countries gets a different model.
  const sites = ["US", "CN", "KE"].map((country) => newSite({ country, ...facts, ...filling }));
  const kinds = JSON.stringify(schema()).matchAll(/"kind":\{[^}]*?"const":"(\w+)"/g);
  // Long records reach the code that sorts and grows large collections.
  const waste = Array.from({ length: 150 }, (_, age) => ({ year: 2025 - age, tonnes: 100_000 + age }));
  const everyModel = { waste, models: Array.from(kinds, ([, kind]) => ({ kind })) };
  return [...[...sites, everyModel].map((project) => JSON.stringify(project)), ...(await samples("project-"))];
}

/**
 * @param {WasmModule} module
 * @param {Record<string, string>} modules The source of each `build:` module.
 * @returns {Promise<Set<number>>}
 */
export async function firstFrameFunctions(module, modules) {
  const code = { module: withMarks(module) };
  const [calculatorScript, callsScript] = await Promise.all(
    ["calculator", "calls"].map(
      async (name) => `${await bundleScript(`web/${name}.js`, "iife", modules, name)};${name}`,
    ),
  );
  /** @param {Visitor} visitor */
  function open(visitor) {
    const browser = new SimulatedBrowser(visitor);
    const { RunningCalculator } = /** @type {CalculatorScript} */ (browser.run(calculatorScript));
    const root = /** @type {HTMLElement} */ (browser.run("document.body"));
    return { browser, page: new RunningCalculator(root, code, { options: { standalone: true, storage: "midden." } }) };
  }

  /** @type {Visitor[]} */
  const visitors = [
    { language: "en-US" },
    ...(await readdir("locales"))
      .filter((name) => name.endsWith(".po"))
      .map((name) => ({ language: basename(name, ".po") })),
    ...(await samples("link-")).map((link) => ({ hash: link.trim() })),
  ];
  const { createCalls } = /** @type {CallsScript} */ (new SimulatedBrowser({}).run(callsScript));
  for (const project of await savedProjects(createCalls(() => code))) {
    const { browser, page } = open({});
    page.open(project);
    visitors.push({ stored: await browser.leave() });
  }

  /** @type {Set<number>} */
  const needed = new Set();
  for (const visitor of visitors) {
    const { browser } = open(visitor);
    await browser.paint();
    const marks = browser.memory();
    for (const index of module.functions.keys()) if (marks[index]) needed.add(index);
  }
  for (const index of needed) {
    for (const { callee = -1 } of module.functions.get(index)?.calls ?? []) {
      if ((module.functions.get(callee)?.body.length ?? Infinity) < SMALL_BYTES) needed.add(callee);
    }
  }
  return needed;
}
