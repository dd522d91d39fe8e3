// Packs a script and the engine into the elements that web/unpack.js reads.

import zstd from "@bokuweb/zstd-wasm";
import { readFile } from "node:fs/promises";
import { toPackedText } from "../../web/packed-text.js";

const PIECE_BYTES = 96_000;

/** @type {(bytes: Uint8Array, content: string) => string} */
function holders(bytes, content) {
  const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) =>
    bytes.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  );
  return pieces.map((piece) => `<noembed class="${content}">${toPackedText(piece)}</noembed>`).join("");
}

/** @returns {Promise<Buffer>} The WebAssembly inside zstddec, which the package does not export by itself. */
async function decoderCode() {
  const source = await readFile("node_modules/zstddec/dist/zstddec-stream.mjs", "utf8");
  const [base64] = source.match(/AGFzbQ[\w+/=]+/) ?? [];
  if (!base64) throw new Error("zstddec no longer holds its WebAssembly as base64");
  return Buffer.from(base64, "base64");
}

/**
 * @param {string} script
 * @param {Buffer[]} engine Whole, or as its first part and the rest. They pack best as one frame.
 * @param {boolean} isRelease
 * @returns {Promise<{ before: string, after: string }>} The HTML around that script.
 */
export async function packedElements(script, engine, isRelease) {
  await zstd.init();
  /** @type {(parts: Buffer[], content: string) => string} */
  const packed = (parts, content) =>
    holders(zstd.compress(Buffer.concat(parts), isRelease ? 19 : 1), content) +
    `<noembed id="${content}-lengths" data-bytes="${parts.map((part) => part.length)}"></noembed>`;
  return {
    before: holders(await decoderCode(), "decoder") + packed([Buffer.from(script)], "script"),
    after: packed(engine, "engine"),
  };
}
