// Makes instances of the engine. In midden.html it comes in two parts, so that the first frame need not wait for all.

import createBindings from "build:bindings";

/** @typedef {import("build:bindings").Bindings} Bindings */
/**
 * @typedef {object} Code The compiled engine.
 * @property {WebAssembly.Module} module All of it, or the first part that scripts/build/split.mjs makes.
 * @property {WebAssembly.Module} [rest]
 * @property {() => BufferSource} [unpackRest] For a rest that is not compiled yet.
 */

/** @type {Bindings[]} */
const spares = [];

/**
 * @param {Code} code
 * @returns {WebAssembly.Module | undefined} Nothing for an engine in one part.
 */
export function restOf(code) {
  if (code.unpackRest) code.rest = new WebAssembly.Module(code.unpackRest());
  // This frees the unpacker's memory.
  delete code.unpackRest;
  return code.rest;
}

/**
 * @param {Code} code
 * @returns {{ bindings: Bindings, importsOfRest: () => WebAssembly.Imports }} The first part asks for the rest itself.
 */
function link(code) {
  /** @type {WebAssembly.Imports} */
  let browser;
  const load = () => new WebAssembly.Instance(/** @type {WebAssembly.Module} */ (restOf(code)), importsOfRest());
  const bindings = createBindings((imports) => ({ ...(browser = imports), rest: { load } }));
  function importsOfRest() {
    const first = bindings.initSync({ module: code.module });
    const table = /** @type {WebAssembly.Table} */ (first.table0);
    return { ...browser, first, slots: new Proxy({}, { get: (_, slot) => table.get(Number(slot)) }) };
  }
  return { bindings, importsOfRest };
}

/**
 * Readies instances for `instantiate`. Chromium will not instantiate a module of over 8 MB on demand, and a debug
 * build is that large. Before version 115 its limit was 4 kB.
 * @param {Code} code
 * @param {number} count
 * @returns {Promise<void>}
 */
export async function readySpares(code, count) {
  const ready = Array.from({ length: count }, async () => {
    const { bindings, importsOfRest } = link(code);
    await bindings({ module_or_path: code.module });
    if (code.rest) await WebAssembly.instantiate(code.rest, importsOfRest());
    return bindings;
  });
  spares.push(...(await Promise.all(ready)));
}

/**
 * A fresh instance, which shares no memory with any other.
 * @param {Code} code
 * @returns {Bindings}
 */
export function instantiate(code) {
  const bindings = spares.pop() ?? link(code).bindings;
  bindings.initSync({ module: code.module });
  return bindings;
}
