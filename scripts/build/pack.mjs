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
 * @param {Buffer[]} parts The engine, whole or as its first part and the rest. They pack best as one frame.
 * @param {boolean} isRelease
 * @returns {Promise<{ before: string, after: string }>} The HTML around that script.
 */
export async function packedElements(script, parts, isRelease) {
  await zstd.init();
  /** @type {(bytes: Buffer, content: string) => string} */
  const packed = (bytes, content) => holders(zstd.compress(bytes, isRelease ? 19 : 1), content);
  const lengths = `<noembed id="engine-lengths">${parts.map((part) => part.length).join()}</noembed>`;
  return {
    before: holders(await decoderCode(), "decoder") + packed(Buffer.from(script), "script"),
    after: packed(Buffer.concat(parts), "engine") + lengths,
  };
}
