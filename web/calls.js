// The JavaScript interface's calculations, on top of the WebAssembly exports.

import { instantiate } from "./instances.js";

const FILE_LIMIT_BYTES = 200_000_000;

/**
 * JSON in which NaN and its kin stay visible as text, so that the engine refuses them by field.
 * @param {unknown} value
 * @returns {string}
 */
export function toJson(value) {
  return JSON.stringify(value ?? null, (_key, part) => {
    if (typeof part === "number" && !Number.isFinite(part)) return String(part);
    if (typeof part === "bigint") return Number(part);
    if (part instanceof Map) return Object.fromEntries(part);
    return ArrayBuffer.isView(part) ? Array.from(/** @type {Float64Array} */ (part)) : part;
  });
}

/**
 * An error in the shape of the engine's own.
 * @param {string} place
 * @param {string} cause
 * @returns {Error}
 */
function refusal(place, cause) {
  return Object.assign(new Error(`${place}: ${cause}`), { place, cause });
}

/**
 * @param {unknown} bytes
 * @returns {Uint8Array}
 */
function toBytes(bytes) {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (typeof bytes === "string") return new TextEncoder().encode(bytes);
  if (Array.isArray(bytes)) return Uint8Array.from(bytes);
  if (Object.prototype.toString.call(bytes) === "[object ArrayBuffer]")
    return new Uint8Array(/** @type {ArrayBuffer} */ (bytes));
  throw refusal("bytes", "must be a Uint8Array or an ArrayBuffer that holds the file");
}

/**
 * The engine never reads a clock. Anything but an object is left for it to refuse.
 * @param {import("./types/index").NewSite} site
 * @returns {unknown}
 */
function withThisYear(site) {
  if (site === null || typeof site !== "object" || Array.isArray(site)) return site;
  return { ...site, as_of: site.as_of ?? new Date().getFullYear() };
}

/**
 * @param {() => import("./instances.js").Code} compiled
 * @returns {Omit<typeof import("./types/index"), "mount" | "default">}
 */
export function createCalls(compiled) {
  /** @type {import("build:bindings").Bindings | undefined} */
  let engine;

  /**
   * @param {(engine: import("build:bindings").Bindings) => never} run
   * @returns {never}
   */
  function call(run) {
    engine ??= instantiate(compiled());
    try {
      return run(engine);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      // An instance that has trapped cannot be trusted again.
      engine = undefined;
      throw new Error("Midden met an internal error and could not finish this call", { cause: error });
    }
  }

  /**
   * @param {"estimate" | "portfolio" | "calibrate" | "design" | "appraise"} name
   * @returns {(project: unknown) => never}
   */
  const onProject = (name) => (project) => call((engine) => engine[name](toJson(project)));

  /**
   * @param {"readWaste" | "readGas" | "readSites"} name
   * @returns {(bytes: unknown, fileName: string, choices?: object) => never}
   */
  const onFile = (name) => (bytes, fileName, choices) => {
    const [file, place] = [toBytes(bytes), String(fileName ?? "")];
    // Refused here, before it is copied into the engine's memory.
    if (file.length > FILE_LIMIT_BYTES) throw refusal(place || "file", "the file is over the limit of 200 MB");
    return call((engine) => engine[name](file, place, toJson(choices ?? {})));
  };

  return {
    newSite: (site) => JSON.parse(call((engine) => engine.newSite(toJson(withThisYear(site))))),
    estimate: onProject("estimate"),
    forecast: (project, options) => call((engine) => engine.forecast(toJson(project), toJson(options ?? {}))),
    calibrate: onProject("calibrate"),
    portfolio: onProject("portfolio"),
    design: onProject("design"),
    appraise: onProject("appraise"),
    compare: (project, options) => call((engine) => engine.compare(toJson(project), toJson(options ?? {}))),
    compliance: (project, options) => call((engine) => engine.compliance(toJson(project), toJson(options ?? {}))),
    microturbine: (inputs) => call((engine) => engine.microturbine(toJson(inputs ?? {}))),
    baroPneumatic: (inputs) => call((engine) => engine.baroPneumatic(toJson(inputs))),
    readWaste: onFile("readWaste"),
    readGas: onFile("readGas"),
    readSites: onFile("readSites"),
    schema: () => JSON.parse(call((engine) => engine.schema())),
  };
}
