// Unpacks Zstandard a piece at a time. The decoder is zstddec's, whose own wrapper would fetch it from a data URL.

/**
 * @typedef {object} Decoder The exports of zstd's C library.
 * @property {WebAssembly.Memory} memory
 * @property {(size: number) => number} malloc
 * @property {(address: number) => void} free
 * @property {() => number} ZSTD_createDCtx
 * @property {(context: number, output: number, input: number) => number} ZSTD_decompressStream
 */

const OUTPUT_BYTES = 1 << 17;

/**
 * @param {BufferSource} code The decoder's WebAssembly.
 * @returns {Promise<(pieces: Iterable<Uint8Array>) => Generator<Uint8Array<ArrayBuffer>>>} Unpacks one frame.
 */
export async function createUnpacker(code) {
  const imports = { env: { emscripten_notify_memory_growth() {} } };
  let instance;
  try {
    // On demand, since a promise would wait behind the parsing of the page. Chromium allows that from version 115.
    instance = new WebAssembly.Instance(new WebAssembly.Module(code), imports);
  } catch {
    ({ instance } = await WebAssembly.instantiate(code, imports));
  }
  const zstd = /** @type {Decoder} */ (/** @type {unknown} */ (instance.exports));
  const [context, output, buffers] = [zstd.ZSTD_createDCtx(), zstd.malloc(OUTPUT_BYTES), zstd.malloc(24)];
  // A ZSTD_outBuffer and a ZSTD_inBuffer: each an address, a size and a position. The memory moves as it grows.
  const fields = () => new Uint32Array(zstd.memory.buffer, buffers, 6);

  return function* (pieces) {
    /** Zero at the end of a frame, and negative for an error. */
    let status = 1;
    for (const piece of pieces) {
      const input = zstd.malloc(piece.length);
      new Uint8Array(zstd.memory.buffer).set(piece, input);
      for (let read = 0, written = 0; status > 0 && (read < piece.length || written === OUTPUT_BYTES);) {
        fields().set([output, OUTPUT_BYTES, 0, input, piece.length, read]);
        status = zstd.ZSTD_decompressStream(context, buffers, buffers + 12);
        [, , written, , , read] = fields();
        if (written) yield new Uint8Array(zstd.memory.buffer, output, written).slice();
      }
      zstd.free(input);
    }
    if (status !== 0) throw new Error("this file is damaged or cut short");
  };
}
