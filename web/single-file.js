// midden.html's page script. unpack.js runs it, and leaves the packed engine on its element.

import { startPage } from "./page.js";

/** @typedef {{ lengths: number[], read: import("./zstd.js").Reader }} PackedEngine */

/** @returns {Promise<import("./instances.js").Code>} */
async function loadEngine() {
  const { engine } = /** @type {HTMLScriptElement & { engine: Promise<PackedEngine> }} */ (document.currentScript);
  const { lengths, read } = await engine;
  // A debug build is in one part.
  const unpackRest = lengths.length > 1 ? () => read(lengths[1]) : undefined;
  const first = read(lengths[0]);
  try {
    return { module: new WebAssembly.Module(first), unpackRest };
  } catch {
    // Chromium compiles at most 8 MB on demand, and 4 kB before version 115.
    const module = await WebAssembly.compile(first);
    return { module, rest: unpackRest && (await WebAssembly.compile(unpackRest())) };
  }
}

void startPage(loadEngine, { hosted: false });
