// `<midden-calculator>`: `mount`, with attributes for its options.

import { remount, showFailure } from "./mount.js";

/** @param {typeof import("./types/index").mount} mount */
export function defineElement(mount) {
  if (typeof customElements === "undefined" || customElements.get("midden-calculator")) return;

  class MiddenCalculator extends HTMLElement {
    static observedAttributes = ["project", "views", "units", "language", "theme", "accent", "read-only", "autosave"];

    /** Kept while the element is out of the page, with all its state. @type {import("./types/index").Mounted | undefined} */
    #mounted;
    /** A project that was set while no calculator was shown. @type {import("./types/index").Project | undefined} */
    #project;
    /** Whether the `project` attribute has a value that the calculator has not taken yet. */
    #isProjectAttributeNew = true;
    /** @type {(() => void) | undefined} */
    #clearFailure;
    #isInPage = false;
    #isShown = false;

    get project() {
      return this.#project ?? this.#mounted?.project;
    }

    set project(project) {
      if (this.#mounted && this.#isShown) {
        if (project) this.#mounted.project = project;
        return;
      }
      this.#project = project;
      if (this.#isInPage) this.#applyAttributes();
    }

    connectedCallback() {
      // A project that was set before this class was defined hides the accessor.
      if (Object.hasOwn(this, "project")) {
        this.#project = this.project;
        Reflect.deleteProperty(this, "project");
      }
      this.#isInPage = true;
      this.#applyAttributes();
    }

    disconnectedCallback() {
      this.#isInPage = this.#isShown = false;
      this.#mounted?.unmount();
    }

    /** @type {(name: string, before: string | null, after: string | null) => void} */
    attributeChangedCallback(name, before, after) {
      if (before === after) return;
      if (name === "project") {
        this.#isProjectAttributeNew = true;
        if (this.#isInPage) this.#project = undefined;
      }
      if (this.#isInPage) this.#applyAttributes();
    }

    #applyAttributes() {
      /** @param {string} name */
      const text = (name) => this.getAttribute(name) ?? undefined;
      /** @param {string} name */
      const isOn = (name) => this.hasAttribute(name) && text(name) !== "false";
      this.#clearFailure?.();
      try {
        const [project, autosave] = [this.#isProjectAttributeNew && text("project"), text("autosave")];
        const options = /** @type {import("./types/index").MountOptions} */ ({
          project: this.#project ?? (project ? JSON.parse(project) : undefined),
          views: text("views")
            ?.split(/[\s,]+/)
            .filter(Boolean),
          units: text("units"),
          language: text("language"),
          theme: text("theme"),
          accent: text("accent"),
          read_only: isOn("read-only"),
          autosave: isOn("autosave") && (autosave === "true" || autosave || true),
        });
        if (this.#mounted) remount(this.#mounted, options);
        else this.#mounted = mount(this, options);
        [this.#project, this.#isProjectAttributeNew, this.#isShown] = [undefined, false, true];
      } catch (error) {
        // `mount` has already spoken if the engine is missing.
        if (!this.#mounted && this.querySelector("midden-root")) return;
        this.#clearFailure = showFailure(
          this,
          `This calculator is set up wrongly. ${/** @type {Error} */ (error).message}`,
        );
      }
    }
  }
  customElements.define("midden-calculator", MiddenCalculator);
}
