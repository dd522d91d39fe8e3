// midden.html's page script. unpack.js runs it, and leaves the engine's bytes on its element as a stream.

import { startPage } from "./page.js";

const { engine } = /** @type {HTMLScriptElement & { engine: ReadableStream }} */ (document.currentScript);
// From a stream, the browser checks the code on another thread while the rest is unpacked.
const response = new Response(engine, { headers: { "Content-Type": "application/wasm" } });

void startPage(() => WebAssembly.compileStreaming(response), { hosted: false });
