// What the build supplies to the scripts in this folder.

declare module "build:bindings" {
  export interface Calculator {
    project(): string;
    open(project: string): void;
    configure(options: string, project: string | undefined): void;
    hide(): void;
  }

  export interface FileBytes {
    append(piece: Uint8Array): void;
  }

  /** The exports of one WebAssembly instance. Arguments are JSON text. */
  export interface Bindings {
    (source: { module_or_path: WebAssembly.Module }): Promise<unknown>;
    initSync(source: { module: WebAssembly.Module }): WebAssembly.Exports;
    estimate(project: string): never;
    forecast(project: string, options: string): never;
    calibrate(project: string): never;
    portfolio(project: string): never;
    design(project: string): never;
    compliance(project: string, options: string): never;
    appraise(project: string): never;
    compare(project: string, options: string): never;
    microturbine(inputs: string): never;
    baroPneumatic(inputs: string): never;
    newSite(site: string): never;
    readWaste(bytes: Uint8Array, fileName: string, choices: string): never;
    readGas(bytes: Uint8Array, fileName: string, choices: string): never;
    readSites(bytes: Uint8Array, fileName: string, choices: string): never;
    schema(): never;
    runJob(name: string, input: string, file: FileBytes, onProgress: (share: number) => void): string;
    FileBytes: new (size: number) => FileBytes;
    Calculator: new (root: HTMLElement, options: string, project: string | undefined, host: object) => Calculator;
  }

  /** Each call gives bindings for a fresh instance. `extend` may add to what that instance imports. */
  export default function createBindings(extend: (imports: WebAssembly.Imports) => WebAssembly.Imports): Bindings;
}

declare module "build:styles" {
  const css: string;
  export default css;
}

declare module "build:worker" {
  const source: string;
  export default source;
}

declare module "build:release" {
  /** A hash of the build. */
  export const version: string;
  /** The files that the site needs offline, each with its integrity hash. */
  export const files: [url: string, integrity: string][];
  export const wasmUrl: string;
  export const wasmIntegrity: string;
  /** False under `trunk serve` without `--release`, where an offline copy would hide each edit. */
  export const isRelease: boolean;
}
