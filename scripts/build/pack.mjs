// Packs a script and the engine into the elements that web/unpack.js reads.

import zstd from "@bokuweb/zstd-wasm";
import { readFile } from "node:fs/promises";
import { toPackedText } from "../../web/packed-text.js";

const PIECE_BYTES = 96_000;

/** @type {(bytes: Uint8Array) => string} */
const holder = (bytes) => `<noembed>${toPackedText(bytes)}</noembed>`;

/** @returns {Promise<Buffer>} The WebAssembly inside zstddec, which the package does not export by itself. */
async function decoderCode() {
  const source = await readFile("node_modules/zstddec/dist/zstddec-stream.mjs", "utf8");
  const [base64] = source.match(/AGFzbQ[\w+/=]+/) ?? [];
  if (!base64) throw new Error("zstddec no longer holds its WebAssembly as base64");
  return Buffer.from(base64, "base64");
}

/**
 * @param {string} script
 * @param {Buffer} wasm
 * @param {boolean} isRelease
 * @returns {Promise<{ before: string, after: string }>} The HTML around that script.
 */
export async function packedElements(script, wasm, isRelease) {
  await zstd.init();
  const level = isRelease ? 19 : 1;
  const engine = zstd.compress(wasm, level);
  const pieces = Array.from({ length: Math.ceil(engine.length / PIECE_BYTES) }, (_, index) =>
    engine.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  );
  return {
    before: [await decoderCode(), zstd.compress(Buffer.from(script), level)].map(holder).join(""),
    after: pieces.map(holder).join(""),
  };
}
