// One running calculator: its own instance, its workers, and the services that it asks of the browser.

import { attachments } from "./attachments.js";
import { download, message, printAlone } from "./dom.js";
import { instantiate } from "./instances.js";
import { Workers } from "./workers.js";

/**
 * @typedef {object} Setup
 * @property {Record<string, unknown>} options Passed to the engine's page.
 * @property {string} [project] JSON.
 * @property {(project: () => string) => void} [onChange] Its argument gives the changed project as JSON.
 */

/**
 * @param {string} project JSON without `sites`.
 * @param {string} sites JSON.
 * @returns {string}
 */
function withSites(project, sites) {
  return sites === "[]" ? project : `${project.slice(0, -1)},"sites":${sites}}`;
}

export class RunningCalculator {
  #root;
  #setup;
  #workers;
  /** @type {import("build:bindings").Calculator | undefined} */
  #page;
  /** Gives the last project that the engine handed over, which outlives a crash. */
  #latest = () => "";
  #sites = "[]";
  #isHidden = false;
  /** The engine keeps these in the page's language. */
  words = { crashed: "", saveProjectFile: "", newVersion: "", updateNow: "", later: "" };

  /**
   * @param {HTMLElement} root
   * @param {import("./instances.js").Code} code
   * @param {Setup} setup
   */
  constructor(root, code, setup) {
    this.#root = root;
    this.#setup = setup;
    this.#workers = new Workers(code);
    const { Calculator } = instantiate(code);
    this.#page = new Calculator(root, JSON.stringify(setup.options), setup.project, this.#host());
  }

  /** @returns {object} What `src/ui/host.rs` declares. */
  #host() {
    return {
      ...attachments,
      /** @type {(project: string, newSites: string | undefined, isChange: boolean) => void} */
      projectIs: (project, newSites, isChange) => {
        const sites = (this.#sites = newSites ?? this.#sites);
        const latest = (this.#latest = () => withSites(project, sites));
        // Later, so that a listener may call back into the calculator or unmount it.
        if (isChange && !this.#isHidden) queueMicrotask(() => this.#setup.onChange?.(latest));
      },
      /** @type {(tag: string, words: string) => void} */
      languageIs: (tag, words) => {
        (this.#setup.options.standalone ? document.documentElement : this.#root).lang = tag;
        Object.assign(this.words, JSON.parse(words));
      },
      /** @type {(cause: string, project: string | undefined, unsaved: string[]) => void} */
      crashed: (cause, project, unsaved) => this.crash(cause, project, unsaved),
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
   * @param {string[]} [unsaved] Other projects that autosave could not store.
   */
  crash(cause, project, unsaved = []) {
    if (!this.#page) return;
    this.#page = undefined;
    if (project) this.#latest = () => project;
    this.#workers.close();
    /** @param {Event} event */
    const askBeforeLeaving = (event) => event.preventDefault();
    if (this.#setup.options.storage) addEventListener("beforeunload", askBeforeLeaving);
    const save = () => {
      [this.#latest(), ...unsaved].forEach((json) => download("rescued.midden.json", json));
      removeEventListener("beforeunload", askBeforeLeaving);
    };
    // Later, since the engine is still on the stack. A fresh element leaves its listeners behind.
    setTimeout(() => {
      const root = /** @type {HTMLElement} */ (this.#root.cloneNode(false));
      const detail = Object.assign(document.createElement("p"), { className: "hint", textContent: cause });
      root.classList.add("stopped");
      root.append(message(this.words.crashed, { [this.words.saveProjectFile]: save }), detail);
      this.#root.replaceWith(root);
      this.#root = root;
    });
  }

  /** @returns {string} JSON. */
  project() {
    return this.#page?.project() ?? this.#latest();
  }

  /** @param {string} project JSON. */
  open(project) {
    if (!this.#page || this.#isHidden) throw new Error("this calculator has stopped or was unmounted");
    this.#page.open(project);
  }

  /**
   * Takes other options, and shows the calculator if it was hidden. If they are refused, nothing changes.
   * @param {Record<string, unknown>} options
   * @param {string} [project] JSON.
   */
  configure(options, project) {
    this.#page?.configure(JSON.stringify(options), project);
    this.#isHidden = false;
  }

  /** Keeps the state. The garbage collector frees it once its work is saved and nothing refers to it. */
  hide() {
    this.#isHidden = true;
    this.#page?.hide();
    this.#workers.close();
  }
}
