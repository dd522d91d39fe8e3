// midden.html's script. A page opened from disk cannot fetch, so the engine is inside it. It is packed with
// Zstandard: gzip gives a much larger file, and xz is slow to unpack.

import { ZSTDDecoder } from "zstddec";
import { fromPackedText } from "./packed-text.js";
import { startPage } from "./page.js";

/** @returns {Promise<BufferSource>} */
async function unpackEngine() {
  const decoder = new ZSTDDecoder();
  const isReady = decoder.init();
  const holder = /** @type {HTMLElement} */ (document.getElementById("engine"));
  const packed = fromPackedText(holder.textContent ?? "");
  holder.remove();
  await isReady;
  return /** @type {BufferSource} */ (decoder.decode(packed));
}

void startPage(unpackEngine, { hosted: false });
