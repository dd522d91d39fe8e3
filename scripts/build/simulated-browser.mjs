// Just enough of a browser for the page to draw its first frame in Node. Nothing is laid out, and no timer ever fires.

import { Window } from "happy-dom";
import { setImmediate as microtasksDone } from "node:timers/promises";
import { runInContext } from "node:vm";

/** @typedef {{ language?: string, hash?: string, stored?: Record<string, string> }} Visitor */

export class SimulatedBrowser {
  #window;
  /** What the browser would call before it paints. @type {(() => void)[]} */
  #beforePaint = [];
  /** @type {WebAssembly.Memory | undefined} */
  #memory;

  /** @param {Visitor} visitor */
  constructor({ language = "en", hash = "", stored = {} }) {
    const window = (this.#window = new Window({ url: `file:///midden.html${hash}` }));
    Object.assign(window.localStorage, stored);
    Object.defineProperties(window.navigator, { language: { value: language }, languages: { value: [language] } });

    class Context {}
    const getContext = () => new Proxy(new Context(), { get: () => () => ({ width: 40 }) });
    Object.defineProperties(window.HTMLCanvasElement.prototype, {
      getContext: { value: getContext, configurable: true },
      clientWidth: { value: 800, configurable: true },
    });

    const beforePaint = this.#beforePaint;
    class Observer {
      /** @param {(entries: object[]) => void} hear */
      constructor(hear) {
        beforePaint.push(() => hear([{ isIntersecting: true }]));
      }
      observe() {}
      disconnect() {}
    }
    const Instance = new Proxy(WebAssembly.Instance, {
      construct: (Real, [module, imports]) => {
        const instance = new Real(module, imports);
        this.#memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
        return instance;
      },
    });
    Object.assign(window, {
      CanvasRenderingContext2D: Context,
      IntersectionObserver: Observer,
      ResizeObserver: Observer,
      TextDecoder,
      WebAssembly: { Module: WebAssembly.Module, Instance },
      Window: { [Symbol.hasInstance]: () => true },
      getComputedStyle: () => ({ getPropertyValue: () => "#fff" }),
      requestAnimationFrame: (/** @type {() => void} */ callback) => beforePaint.push(callback),
      setTimeout: () => 0,
    });
  }

  /**
   * @param {string} script
   * @returns {unknown} The value of its last statement.
   */
  run(script) {
    return runInContext(script, this.#window);
  }

  /** @returns {Uint8Array} Of the last WebAssembly instance that was made. */
  memory() {
    return new Uint8Array(this.#memory?.buffer ?? new ArrayBuffer(0));
  }

  /** @returns {Promise<void>} */
  async paint() {
    await microtasksDone();
    this.#beforePaint.splice(0).forEach((callback) => callback());
    await microtasksDone();
  }

  /** @returns {Promise<Record<string, string>>} What the page leaves in local storage. */
  async leave() {
    await microtasksDone();
    this.#window.dispatchEvent(new this.#window.Event("pagehide"));
    return Object.fromEntries(Object.entries(this.#window.localStorage));
  }
}
