// Runs one job on an instance, in the worker or, where no worker may start, in the page.

const PIECE_BYTES = 2_000_000;

/** @typedef {{ name: string, input: string, file?: Blob }} Job */
/**
 * A `reply` is the job's result or its error, as JSON for the engine. A `crash` is what was thrown instead.
 * @typedef {{ progress: number } | { reply: string } | { crash: string }} Report
 */

/**
 * @param {Blob} file
 * @returns {{ read(into: Uint8Array<ArrayBuffer>): Promise<ReadableStreamReadResult<Uint8Array<ArrayBuffer>>> }}
 * Where the browser allows it, it fills one buffer again and again, and so leaves no garbage.
 */
function readerOf(file) {
  try {
    return file.stream().getReader({ mode: "byob" });
  } catch {
    return file.stream().getReader();
  }
}

/**
 * In pieces, so that a large file is never held twice.
 * @param {import("build:bindings").FileBytes} bytes
 * @param {Blob} file
 * @returns {Promise<void>}
 */
async function readInto(bytes, file) {
  const reader = readerOf(file);
  try {
    let piece = await reader.read(new Uint8Array(PIECE_BYTES));
    for (; !piece.done; piece = await reader.read(new Uint8Array(piece.value.buffer))) bytes.append(piece.value);
  } catch (error) {
    // A stream calls any fault a network error. A plain read names it, as for a file that has been moved.
    await file.slice(0, 1).arrayBuffer();
    throw error;
  }
}

/**
 * @param {import("build:bindings").Bindings} engine
 * @param {Job} job
 * @param {(report: Report) => void} report
 * @returns {Promise<void>}
 */
export async function runJob(engine, { name, input, file }, report) {
  let reportedAt = 0;
  /** @param {number} progress */
  const onProgress = (progress) => {
    if (performance.now() - reportedAt < 50) return;
    reportedAt = performance.now();
    report({ progress });
  };
  try {
    const bytes = new engine.FileBytes(file?.size ?? 0);
    if (file) await readInto(bytes, file);
    report({ reply: engine.runJob(name, input, bytes, onProgress) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
