// midden.html's first script. A page opened from disk cannot fetch, so all else is packed in `noembed` elements,
// which browsers parse quickly and never show. The decoder and the page's script stand before this script, and the
// engine after it.

import { message, whyNotStarted } from "./dom.js";
import { fromPackedText } from "./packed-text.js";
import { createUnpacker } from "./zstd.js";

const isParsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

/**
 * @param {"decoder" | "script" | "engine"} content
 * @returns {Generator<Uint8Array<ArrayBuffer>, undefined>}
 */
function* takePieces(content) {
  for (const holder of document.querySelectorAll(`noembed.${content}`)) {
    holder.remove();
    yield fromPackedText(holder.textContent ?? "");
  }
}

/**
 * @param {"script" | "engine"} content
 * @returns {number[]} Those of its parts, once they are unpacked. They stand after its pieces.
 */
function lengthsOf(content) {
  const lengths = document.getElementById(`${content}-lengths`)?.dataset.bytes;
  if (!lengths) throw new Error("this file is cut short");
  return lengths.split(",").map(Number);
}

async function unpackPage() {
  const [decoder] = takePieces("decoder");
  const unpack = await createUnpacker(decoder);
  // This first use has the browser optimise the decoder on another thread, while this one parses the rest.
  const text = new TextDecoder().decode(unpack(takePieces("script"))(lengthsOf("script")[0]));
  const engine = isParsed.then(() => ({ lengths: lengthsOf("engine"), read: unpack(takePieces("engine")) }));
  // The page's policy allows this script by its hash.
  const script = Object.assign(document.createElement("script"), { text, engine });
  document.head.append(script);
  script.remove();
}

unpackPage().catch((error) => document.getElementById("midden")?.replaceChildren(message(whyNotStarted(error))));
