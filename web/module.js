// midden.js: the ES module for other pages and for Node. It is ready as soon as it is imported.

import { version } from "build:release";
import { createCalls } from "./calls.js";
import { whyNotStarted } from "./dom.js";
import { defineElement } from "./element.js";
import { readySpares } from "./instances.js";
import { createMount } from "./mount.js";

/** @typedef {import("./instances.js").Code} Code */

/**
 * Compiles the engine, and readies an instance for the calculations and one for a calculator.
 * @param {BufferSource} bytes
 * @returns {Promise<Code>}
 */
async function compile(bytes) {
  const code = { module: await WebAssembly.compile(bytes) };
  await readySpares(code, 2);
  return code;
}

/** @returns {Promise<Code>} */
async function load() {
  const url = new URL("./midden_bg.wasm", import.meta.url);
  if (url.protocol === "file:" && typeof process === "object") {
    // Held in a variable so that bundlers for the browser leave it alone.
    const files = "node:fs/promises";
    const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ files);
    return compile(await readFile(url));
  }
  // The version keeps a cached engine from meeting a newer script.
  if (url.protocol.startsWith("http")) url.searchParams.set("v", version);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}`);
  return compile(await response.arrayBuffer());
}

// A failure waits for the first call, so that importing never breaks the host's page.
const outcome = await load().then(
  (code) => ({ code }),
  (cause) => ({ cause }),
);

/** @returns {Code} */
function compiled() {
  if ("code" in outcome) return outcome.code;
  throw new Error(whyNotStarted(outcome.cause), outcome);
}

export const {
  newSite,
  estimate,
  forecast,
  calibrate,
  portfolio,
  compare,
  design,
  appraise,
  compliance,
  microturbine,
  baroPneumatic,
  readWaste,
  readGas,
  readSites,
  schema,
} = createCalls(compiled);
export const mount = createMount(compiled);
defineElement(mount);

/**
 * For loaders that expect a WebAssembly package to have an initialiser.
 * @returns {Promise<void>} Rejects if the engine could not be loaded.
 */
export default async function ready() {
  compiled();
}
