// Bundles the scripts in web/ and the styles in style/.

import { build } from "esbuild";
import { readFile } from "node:fs/promises";

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string>}
 */
async function bundled(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    charset: "utf8",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** @returns {Promise<string>} */
export function bundleStyles() {
  return bundled("style/index.css", { minify: true });
}

/**
 * @param {string} entry
 * @param {"iife" | "esm"} format
 * @param {Record<string, string>} modules The source of each `build:` module; see web/build.d.ts.
 * @param {string} [globalName] The variable that gets an iife's exports.
 * @returns {Promise<string>}
 */
export function bundleScript(entry, format, modules, globalName) {
  /** @type {import("esbuild").Plugin} */
  const generated = {
    name: "generated",
    setup(plugin) {
      plugin.onResolve({ filter: /^build:/ }, ({ path }) => ({ path, namespace: "generated" }));
      plugin.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
  // The module keeps its comments, which tell other people's bundlers what to leave alone.
  return bundled(entry, { format, globalName, minify: format === "iife", target: "es2022", plugins: [generated] });
}

/** @returns {Promise<string>} The declarations in web/types as one file. */
export async function bundleTypes() {
  const index = await readFile("web/types/index.d.ts", "utf8");
  const names = [...index.matchAll(/export \* from "\.\/(\w+)"/g)].map((match) => match[1]);
  const parts = await Promise.all(names.map((name) => readFile(`web/types/${name}.d.ts`, "utf8")));
  return parts.map((part) => part.replace(/^import [^;]*;\n+/gm, "")).join("\n");
}
