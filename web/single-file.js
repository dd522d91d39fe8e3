// midden.html's page script. unpack.js runs it, and leaves on its element the engine's bytes, to be unpacked as read.

import { startPage } from "./page.js";

/** @typedef {Generator<Uint8Array<ArrayBuffer>, void>} Pieces */

/**
 * @param {Pieces} pieces
 * @returns {(length: number) => Pieces} Gives the next bytes, up to that length in all.
 */
function createReader(pieces) {
  let unread = new Uint8Array();
  return function* (length) {
    while (length > 0) {
      const piece = unread.length ? unread : pieces.next().value;
      if (!piece) throw new Error("this file is damaged");
      yield piece.subarray(0, length);
      [unread, length] = [piece.subarray(length), length - piece.length];
    }
  };
}

/**
 * From a stream, the browser checks the code on another thread while more is unpacked.
 * @param {Pieces} pieces
 * @returns {Promise<WebAssembly.Module>}
 */
function compile(pieces) {
  const stream = new ReadableStream({
    pull(controller) {
      const { done, value } = pieces.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  return WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));
}

/** @returns {boolean} Before version 115, Chromium refuses over 4 kB on demand, even before it sees that they are no module. */
function compilesOnDemand() {
  try {
    return Boolean(new WebAssembly.Module(new Uint8Array(5000)));
  } catch (error) {
    return error instanceof WebAssembly.CompileError;
  }
}

/** @returns {Promise<import("./instances.js").Code>} */
async function loadEngine() {
  const { engine } = /** @type {HTMLScriptElement & { engine: Promise<Pieces> }} */ (document.currentScript);
  const read = createReader(await engine);
  // The lengths stand last in the file.
  const [firstLength, restLength] =
    document.getElementById("engine-lengths")?.textContent?.split(",").map(Number) ?? [];
  if (!firstLength) throw new Error("this file is cut short");
  const module = await compile(read(firstLength));
  if (!restLength) return { module };
  if (!compilesOnDemand()) return { module, rest: await compile(read(restLength)) };
  const unpackRest = () => {
    const bytes = new Uint8Array(restLength);
    let at = 0;
    for (const piece of read(restLength)) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  };
  return { module, unpackRest };
}

void startPage(loadEngine, { hosted: false });
