// One calculator's workers: started on demand, ended to cancel, and one kept warm.

import source from "build:worker";
import { instantiate, restOf } from "./instances.js";
import { runJob } from "./run-job.js";

/** @type {string | undefined} */
let sourceUrl;

export class Workers {
  /** @type {import("./instances.js").Code} */
  #code;
  /** @type {Worker | undefined} */
  #idle;
  /** @type {Map<Blob, Worker>} Idle workers that hold the cells of a file, for its next job. */
  #holders = new Map();

  /** @param {import("./instances.js").Code} code */
  constructor(code) {
    this.#code = code;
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
        // WebAssembly memory never shrinks, so a worker that has held a file serves no other.
        if ("reply" in news && job.file && worker) this.#holders.set(job.file, worker);
        else if ("reply" in news && !this.#idle) this.#idle = worker;
        else worker?.terminate();
      }
      report(news);
    };
    // A host page's security policy may forbid workers.
    const runInPage = () => {
      worker?.terminate();
      worker = undefined;
      setTimeout(() => isOver || runJob(instantiate(this.#code), job, hear));
    };
    try {
      sourceUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
      const holder = job.file && this.#takeHolder(job.file);
      worker = holder ?? this.#idle ?? new Worker(sourceUrl);
      if (!holder) this.#idle = undefined;
      worker.onmessage = ({ data }) => hear(data);
      worker.onerror = (event) => {
        event.preventDefault();
        runInPage();
      };
      const code = { module: this.#code.module, rest: restOf(this.#code) };
      worker.postMessage({ code, job: holder ? { name: job.name, input: job.input } : job });
    } catch {
      runInPage();
    }
    return () => {
      if (!isOver) worker?.terminate();
      isOver = true;
      // The next job for the same file starts at once, and has taken the worker by then.
      queueMicrotask(() => job.file && this.#takeHolder(job.file)?.terminate());
    };
  }

  /**
   * @param {Blob} file
   * @returns {Worker | undefined}
   */
  #takeHolder(file) {
    const holder = this.#holders.get(file);
    this.#holders.delete(file);
    return holder;
  }

  close() {
    for (const file of this.#holders.keys()) this.#takeHolder(file)?.terminate();
    this.#idle?.terminate();
    this.#idle = undefined;
  }
}
