// Starts Midden as a whole page.

import { isRelease } from "build:release";
import { RunningCalculator } from "./calculator.js";
import { createCalls } from "./calls.js";
import { addStyles, message, whyNotStarted } from "./dom.js";
import { defineElement } from "./element.js";
import { readySpares } from "./instances.js";
import { createMount } from "./mount.js";

/**
 * @param {() => Promise<import("./instances.js").Code>} loadEngine
 * @param {{ hosted: boolean }} options
 * @returns {Promise<{ root: HTMLElement, words: RunningCalculator["words"] } | undefined>} Nothing if it failed.
 */
export async function startPage(loadEngine, { hosted }) {
  const root = /** @type {HTMLElement} */ (document.getElementById("midden"));
  root.className = "midden standalone";
  addStyles(document);
  try {
    const code = await loadEngine();
    // Where the rest can be compiled on demand, so can an instance be made.
    if (!code.unpackRest) await readySpares(code, isRelease ? 1 : 2);
    // The instance for `window.midden` can wait. Before version 115, Chromium makes none on demand.
    if (isRelease) setTimeout(() => readySpares(code, 1), 1000);
    root.replaceChildren();
    const calculator = new RunningCalculator(root, code, {
      options: { standalone: true, hosted, storage: "midden." },
    });
    // A trap or a browser exception leaves the engine as a panic does, but without its last words.
    addEventListener("error", ({ error }) => /wasm/.test(error?.stack) && calculator.crash(String(error)));
    const mount = createMount(() => code);
    Object.assign(window, { midden: { ...createCalls(() => code), mount } });
    defineElement(mount);
    return { root, words: calculator.words };
  } catch (error) {
    root.classList.add("stopped");
    root.replaceChildren(message(whyNotStarted(error)));
    return undefined;
  }
}
