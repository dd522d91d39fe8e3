import type { Project } from "./project";

/** A class of the DOM library, found by name so that these types also compile without it, as in Node. */
type Dom<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

export type View =
  "waste" | "gas" | "emissions" | "forecast" | "collection" | "energy" | "options" | "sites" | "report";

export type Language = "en" | "es" | "fr" | "pt" | "zh";

export interface MountOptions {
  /** The project to start from. Left out, an example. */
  project?: Project;
  /** Left out, all of them. */
  views?: View[];
  units?: "metric" | "us";
  /** Left out, English. `auto` follows the browser. A region, as in `es-MX`, picks the marks in numbers. */
  language?: "auto" | Language | `${Language}-${string}`;
  theme?: "auto" | "light" | "dark";
  /** Any CSS colour. Its lightness is adjusted to keep text readable. */
  accent?: string;
  read_only?: boolean;
  /** Off by default. A string names the store, so that several pages can share it. */
  autosave?: boolean | string;
}

export interface Mounted {
  /** The project as it stands. Setting it opens another. */
  project: Project;
  unmount(): void;
}

/** The `change` event that a calculator's element receives after each edit. */
export type ChangeEvent = Omit<Dom<"CustomEvent">, "detail"> & { readonly detail: { project: Project } };

/** Draws a calculator inside `element`. */
export function mount(element: Dom<"Element">, options?: MountOptions): Mounted;

/** The module is ready once imported. This rejects if its engine could not be loaded. */
export default function ready(): Promise<void>;

declare global {
  interface HTMLElementTagNameMap {
    "midden-calculator": Dom<"HTMLElement"> & { project: Project | undefined };
  }
}

// Without this, every type in a declaration file is exported.
export {};
