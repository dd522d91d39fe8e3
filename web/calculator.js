// One running calculator: its own instance, its workers, and the services that it asks of the browser.

import { instantiate } from "./calls.js";
import { download, message, printAlone } from "./dom.js";
import { Workers } from "./workers.js";

/**
 * @typedef {object} Setup
 * @property {Record<string, unknown>} options Passed to the engine's page.
 * @property {string} [project] JSON.
 * @property {(project: string) => void} [onChange]
 */

export class RunningCalculator {
  #root;
  #module;
  #setup;
  #workers;
  /** @type {import("build:bindings").Calculator | undefined} */
  #page;
  /** The last project that the engine handed over, which outlives a crash. */
  #rescued = "";

  /**
   * @param {HTMLElement} root
   * @param {WebAssembly.Module} module
   * @param {Setup} setup
   */
  constructor(root, module, setup) {
    this.#root = root;
    this.#module = module;
    this.#setup = setup;
    this.#workers = new Workers(module);
    this.#start(setup.project);
  }

  /** @param {string | undefined} project */
  #start(project) {
    const { Calculator } = instantiate(this.#module);
    this.#page = new Calculator(this.#root, JSON.stringify(this.#setup.options), project, this.#host());
    this.#rescued = this.#page.project();
  }

  /** @returns {object} What `src/ui/host.rs` declares. */
  #host() {
    return {
      /** @param {string} project */
      changed: (project) => {
        this.#rescued = project;
        // Later, so that a listener may call back into the calculator or unmount it.
        queueMicrotask(() => this.#setup.onChange?.(project));
      },
      /** @type {(cause: string, project?: string) => void} */
      crashed: (cause, project) => this.crash(cause, project),
      /** @type {(name: string, bytes: Uint8Array) => void} */
      download: (name, bytes) => download(name, bytes.slice()),
      /** @type {(name: string, canvas: HTMLCanvasElement) => void} */
      downloadCanvas: (name, canvas) => canvas.toBlob((png) => png && download(name, png)),
      // Fetched, because a plain download link bypasses the offline copy.
      downloadSingleFile: () =>
        fetch("midden.html").then(async (response) => download("midden.html", await response.blob())),
      /** @param {Element} report */
      print: (report) => setTimeout(() => (this.#setup.options.standalone ? window.print() : printAlone(report))),
      /** @type {(name: string, input: string, file: Blob | undefined, onProgress: (share: number) => void, onDone: (reply: string | undefined, crash: string) => void) => () => void} */
      startJob: (name, input, file, onProgress, onDone) =>
        this.#workers.start({ name, input, file }, (report) => {
          if ("progress" in report) onProgress(report.progress);
          else if ("reply" in report) onDone(report.reply, "");
          else onDone(undefined, report.crash);
        }),
    };
  }

  /**
   * Gives up the instance, says so, and offers the project.
   * @param {string} cause
   * @param {string} [project]
   */
  crash(cause, project) {
    if (!this.#page) return;
    this.#page = undefined;
    this.#rescued = project ?? this.#rescued;
    this.#workers.close();
    // Later, since the engine is still on the stack. A fresh element leaves its listeners behind.
    setTimeout(() => {
      const root = /** @type {HTMLElement} */ (this.#root.cloneNode(false));
      const text = "Midden met an internal error and has stopped. Your project is safe: save it, then reload the page.";
      const detail = Object.assign(document.createElement("p"), { className: "hint", textContent: cause });
      root.classList.add("stopped");
      root.append(message(text, { "Save project file": () => download("rescued.midden.json", this.#rescued) }), detail);
      this.#root.replaceWith(root);
      this.#root = root;
    });
  }

  /** @returns {string} JSON. */
  project() {
    return this.#page?.project() ?? this.#rescued;
  }

  /** @param {string} project JSON. */
  open(project) {
    if (!this.#page) throw new Error("this calculator has stopped or was unmounted");
    this.#page.open(project);
  }

  stop() {
    this.#rescued = this.project();
    this.#page?.free();
    this.#page = undefined;
    this.#workers.close();
  }
}
