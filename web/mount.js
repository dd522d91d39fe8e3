// `mount`: a calculator inside someone else's page, sealed in a shadow root.

import { RunningCalculator } from "./calculator.js";
import { toJson } from "./calls.js";
import { addStyles, message, whyNotStarted } from "./dom.js";

const OPTIONS = ["project", "views", "units", "language", "theme", "accent", "read_only", "autosave"];

/** @typedef {import("./types/index").MountOptions} MountOptions */

/** The calculator that each element shows. @type {WeakMap<Element, EmbeddedCalculator>} */
const shown = new WeakMap();
/** @type {WeakMap<import("./types/index").Mounted, EmbeddedCalculator>} */
const byHandle = new WeakMap();
/** The storage prefixes in use, so that two calculators never share one by accident. @type {Set<string>} */
const prefixes = new Set();

/**
 * @param {Element} element
 * @param {unknown} autosave
 * @returns {string | undefined}
 */
function storagePrefix(element, autosave) {
  if (autosave === undefined || autosave === false) return undefined;
  if (typeof autosave === "string") return `midden-embed:${JSON.stringify(autosave)}:`;
  if (autosave !== true) throw new Error("autosave: must be true, false or a name to save under");
  for (let copy = 0; ; copy += 1) {
    const prefix = `midden-embed:${JSON.stringify([location.pathname, element.id, copy])}:`;
    if (!prefixes.has(prefix)) return prefix;
  }
}

/**
 * @param {unknown} element
 * @param {MountOptions} options
 */
function check(element, options) {
  if (/** @type {Node | null} */ (element)?.nodeType !== 1) throw new Error("element: must be an element of the page");
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new Error(`${unknown}: unknown key; the options are ${OPTIONS.join(", ")}`);
  if (options.accent !== undefined && !CSS.supports("color", options.accent)) {
    throw new Error(`accent: ${JSON.stringify(options.accent)} is not a CSS colour`);
  }
}

/**
 * Our own wrapper holds the shadow root, since the host's element could never lose one again.
 * @param {Element} element
 * @returns {{ wrapper: HTMLElement, root: HTMLElement }}
 */
function enclose(element) {
  const wrapper = document.createElement("midden-root");
  const shadow = wrapper.attachShadow({ mode: "open" });
  addStyles(shadow);
  const root = Object.assign(document.createElement("div"), { className: "midden embedded", lang: "en" });
  shadow.append(root);
  element.append(wrapper);
  return { wrapper, root };
}

/**
 * Says in the element why there is no calculator, or why it is not as it was asked to be.
 * @param {Element} element
 * @param {string} text
 * @returns {() => void} Removes the message.
 */
export function showFailure(element, text) {
  const { wrapper, root } = enclose(element);
  root.classList.add("stopped");
  root.append(message(text));
  element.prepend(wrapper);
  return () => wrapper.remove();
}

/**
 * @param {() => string} json
 * @returns {CustomEvent} Its project is parsed only if a listener asks for it, since a portfolio can be large.
 */
function changeEvent(json) {
  /** @type {unknown} */
  let project;
  const detail = {
    get project() {
      return (project ??= JSON.parse(json()));
    },
    set project(other) {
      project = other;
    },
  };
  return new CustomEvent("change", { bubbles: true, detail });
}

class EmbeddedCalculator {
  #element;
  #wrapper;
  #root;
  /** @type {MountOptions["autosave"]} */
  #autosave;
  /** @type {string | undefined} */
  #storage;

  /**
   * @param {Element} element
   * @param {import("./instances.js").Code} code
   * @param {MountOptions} all
   */
  constructor(element, code, { project, accent, autosave, ...options }) {
    shown.get(element)?.hide();
    const storage = storagePrefix(element, autosave);
    const { wrapper, root } = enclose(element);
    this.#element = element;
    this.#wrapper = wrapper;
    this.#root = root;
    root.style.setProperty("--brand", accent ?? null);
    // The calculator's inner events are its own; the host hears only `change`.
    root.addEventListener("input", (event) => event.stopPropagation());
    try {
      this.running = new RunningCalculator(root, code, {
        options: { ...options, storage },
        project: project === undefined ? undefined : toJson(project),
        onChange: (json) => element.dispatchEvent(changeEvent(json)),
      });
    } catch (error) {
      wrapper.remove();
      throw error;
    }
    this.#register(autosave, storage);
  }

  get #isShown() {
    return shown.get(this.#element) === this;
  }

  /**
   * @param {MountOptions["autosave"]} autosave
   * @param {string | undefined} storage
   */
  #register(autosave, storage) {
    if (this.#isShown && this.#storage) prefixes.delete(this.#storage);
    if (storage) prefixes.add(storage);
    [this.#autosave, this.#storage] = [autosave, storage];
    shown.set(this.#element, this);
  }

  /** @param {MountOptions} all */
  configure(all) {
    check(this.#element, all);
    const { project, accent, autosave, ...options } = all;
    if (!this.#isShown) shown.get(this.#element)?.hide();
    const storage =
      this.#isShown && autosave === this.#autosave ? this.#storage : storagePrefix(this.#element, autosave);
    if (!this.#wrapper.parentNode) this.#element.append(this.#wrapper);
    this.running.configure({ ...options, storage }, project === undefined ? undefined : toJson(project));
    this.#root.style.setProperty("--brand", accent ?? null);
    this.#register(autosave, storage);
  }

  hide() {
    if (!this.#isShown) return;
    shown.delete(this.#element);
    if (this.#storage) prefixes.delete(this.#storage);
    this.running.hide();
    this.#wrapper.remove();
  }
}

/**
 * Gives a calculator other options and keeps its state, even if it was unmounted.
 * @param {import("./types/index").Mounted} handle
 * @param {MountOptions} options
 */
export function remount(handle, options) {
  byHandle.get(handle)?.configure(options);
}

/**
 * @param {() => import("./instances.js").Code} compiled
 * @returns {typeof import("./types/index").mount}
 */
export function createMount(compiled) {
  return (element, given) => {
    const options = given ?? {};
    check(element, options);
    let code;
    try {
      code = compiled();
    } catch (error) {
      showFailure(element, whyNotStarted(/** @type {Error} */ (error).cause));
      throw error;
    }
    const calculator = new EmbeddedCalculator(element, code, options);
    /** @type {import("./types/index").Mounted} */
    const handle = {
      get project() {
        return JSON.parse(calculator.running.project());
      },
      set project(project) {
        calculator.running.open(toJson(project));
      },
      unmount: () => calculator.hide(),
    };
    byHandle.set(handle, calculator);
    return handle;
  };
}
