// Runs one job on an instance, in the worker or, where no worker may start, in the page.

/** @typedef {{ name: string, input: string, file?: Blob }} Job */
/**
 * A `reply` is the job's result or its error, as JSON for the engine. A `crash` is what was thrown instead.
 * @typedef {{ progress: number } | { reply: string } | { crash: string }} Report
 */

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
    // In pieces, so that a large file is never held twice.
    const reader = file?.stream().getReader();
    // A stream calls any fault a network error. A plain read names it, as for a file that has been moved.
    const nameFault = (/** @type {unknown} */ fault) =>
      file
        ?.slice(0, 1)
        .arrayBuffer()
        .then(() => Promise.reject(fault));
    for (let piece; (piece = (await reader?.read().catch(nameFault))?.value);) bytes.append(piece);
    report({ reply: engine.runJob(name, input, bytes, onProgress) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
