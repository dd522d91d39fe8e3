// One calculator's workers: started on demand, ended to cancel, and one kept warm.

import source from "build:worker";
import { instantiate } from "./calls.js";
import { runJob } from "./run-job.js";

/** @type {string | undefined} */
let sourceUrl;

export class Workers {
  /** @type {WebAssembly.Module} */
  #module;
  /** @type {Worker | undefined} */
  #idle;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /**
   * @param {import("./run-job.js").Job} job
   * @param {(report: import("./run-job.js").Report) => void} report
   * @returns {() => void} Cancels the job; nothing is reported after it.
   */
  start(job, report) {
    let isOver = false;
    /** @type {Worker | undefined} */
    let worker;
    /** @param {import("./run-job.js").Report} news */
    const hear = (news) => {
      if (isOver) return;
      if (!("progress" in news)) {
        isOver = true;
        // WebAssembly memory never shrinks, so a worker that has held a file is not kept.
        if ("reply" in news && !job.file && !this.#idle) this.#idle = worker;
        else worker?.terminate();
      }
      report(news);
    };
    // A host page's security policy may forbid workers.
    const runInPage = () => {
      worker?.terminate();
      worker = undefined;
      setTimeout(() => isOver || runJob(instantiate(this.#module), job, hear));
    };
    try {
      sourceUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
      worker = this.#idle ?? new Worker(sourceUrl);
      this.#idle = undefined;
      worker.onmessage = ({ data }) => hear(data);
      worker.onerror = (event) => {
        event.preventDefault();
        runInPage();
      };
      worker.postMessage({ module: this.#module, job });
    } catch {
      runInPage();
    }
    return () => {
      if (!isOver) worker?.terminate();
      isOver = true;
    };
  }

  close() {
    this.#idle?.terminate();
    this.#idle = undefined;
  }
}
