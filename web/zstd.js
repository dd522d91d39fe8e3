// Unpacks Zstandard a piece at a time. The decoder is zstddec's, whose own wrapper would fetch it from a data URL.

/**
 * @typedef {object} Decoder The exports of zstd's C library.
 * @property {WebAssembly.Memory} memory
 * @property {(size: number) => number} malloc
 * @property {(address: number) => void} free
 * @property {() => number} ZSTD_createDCtx
 * @property {(context: number, output: number, input: number) => number} ZSTD_decompressStream
 */

/** Unpacks the next bytes of a frame. @typedef {(length: number) => Uint8Array<ArrayBuffer>} Reader */

const OUTPUT_BYTES = 1 << 17;

/**
 * @param {BufferSource} code The decoder's WebAssembly.
 * @returns {Promise<(pieces: Iterator<Uint8Array, undefined>) => Reader>} Opens one frame.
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
  const [output, buffers] = [zstd.malloc(OUTPUT_BYTES), zstd.malloc(24)];
  // A ZSTD_outBuffer and a ZSTD_inBuffer: each an address, a size and a position. The memory moves as it grows.
  const fields = () => new Uint32Array(zstd.memory.buffer, buffers, 6);

  return (pieces) => {
    const context = zstd.ZSTD_createDCtx();
    let [input, size, read] = [0, 0, 0];
    return (length) => {
      const bytes = new Uint8Array(length);
      for (let at = 0, written; at < length; at += written) {
        fields().set([output, Math.min(OUTPUT_BYTES, length - at), 0, input, size, read]);
        if (zstd.ZSTD_decompressStream(context, buffers, buffers + 12) < 0) throw new Error("this file is damaged");
        [, , written, , , read] = fields();
        bytes.set(new Uint8Array(zstd.memory.buffer, output, written), at);
        if (written || read < size) continue;
        const piece = pieces.next().value;
        if (!piece) throw new Error("this file is damaged");
        zstd.free(input);
        [input, size, read] = [zstd.malloc(piece.length), piece.length, 0];
        new Uint8Array(zstd.memory.buffer).set(piece, input);
      }
      return bytes;
    };
  };
}
