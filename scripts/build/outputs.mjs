// Turns Trunk's output into the hosted site, the single file and the module.

import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundleScript, bundleStyles, bundleTypes } from "./bundle.mjs";
import { firstFrameFunctions } from "./first-frame.mjs";
import { packedElements } from "./pack.mjs";
import { split } from "./split.mjs";
import { readModule } from "./wasm-reader.mjs";
import { writeModule } from "./wasm-writer.mjs";

/** @type {(content: string | Buffer) => string} */
const integrity = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;
/** @type {(...parts: (string | Buffer)[]) => string} */
const fingerprint = (...parts) => createHash("sha256").update(parts.map(integrity).join()).digest("hex").slice(0, 16);
/** @type {(text: string) => string} */
const textModule = (text) => `export default ${JSON.stringify(text)};`;
/** @type {(values: object) => string} */
const constantsModule = (values) =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");

/**
 * @param {string} glue wasm-bindgen's script.
 * @returns {string} The module `build:bindings`.
 */
function bindingsModule(glue) {
  const extendable = glue.replaceAll("= __wbg_get_imports();", "= extend(__wbg_get_imports());");
  if (extendable === glue) throw new Error("wasm-bindgen's script no longer calls __wbg_get_imports");
  return `export default function (extend) {\n${extendable}\nreturn wasm_bindgen;\n}`;
}

/**
 * @param {string} template
 * @param {object} parts
 * @param {string[]} parts.scripts The first stands in the page, and may add the others.
 * @param {string} [parts.allow] Without it there is no policy.
 * @param {string} parts.head
 * @param {string} [parts.before] HTML before the script.
 * @param {string} [parts.after]
 * @returns {string}
 */
function page(template, { scripts, allow, head, before = "", after = "" }) {
  const hashes = scripts.map((script) => `'${integrity(script)}'`).join(" ");
  const policy = `default-src 'none'; script-src ${hashes} 'wasm-unsafe-eval'; ${allow}; base-uri 'none'; form-action 'none'`;
  /** @type {Record<string, string>} */
  const slots = {
    policy: allow ? `<meta http-equiv="Content-Security-Policy" content="${policy}" />` : "",
    head,
    script: `${before}<script>${scripts[0]}</script>${after}`,
  };
  return template.replace(/<meta name="?midden-(\w+)"?\s*\/?>/g, (_, slot) => slots[slot]);
}

/**
 * @param {string} folder Trunk's staging folder.
 * @param {boolean} isRelease
 * @returns {Promise<void>}
 */
export async function writeOutputs(folder, isRelease) {
  const template = await readFile(join(folder, "index.html"), "utf8");
  const glue = await readFile(join(folder, "midden.js"), "utf8");
  const built = await readFile(join(folder, "midden_bg.wasm"));
  const module = isRelease ? readModule(built) : undefined;
  // This drops the function names, which are a fifth of the file. Cargo's `strip` would also drop what wasm-bindgen reads.
  const wasm = module ? writeModule(module.sections) : built;
  const [icon, manifest, example] = await Promise.all(
    ["icon.svg", "manifest.webmanifest", "embed-example.html"].map((name) => readFile(`web/${name}`, "utf8")),
  );

  const [version, wasmIntegrity] = [fingerprint(wasm), integrity(wasm)];
  const wasmUrl = `midden_bg.wasm?v=${version}`;
  /** @type {Record<string, string>} */
  const modules = {
    "build:bindings": bindingsModule(glue),
    "build:styles": textModule(await bundleStyles()),
    "build:release": constantsModule({ version, wasmUrl, wasmIntegrity, isRelease }),
  };
  modules["build:worker"] = textModule(await bundleScript("web/worker.js", "iife", modules));

  const hosted = page(template, {
    scripts: [await bundleScript("web/hosted.js", "iife", modules)],
    // A debug build goes without, since Trunk adds a reloading script to it.
    allow: isRelease ? "connect-src 'self'; worker-src 'self' blob:; img-src 'self'; manifest-src 'self'" : undefined,
    head: '<link rel="icon" href="icon.svg" /><link rel="manifest" href="manifest.webmanifest" />',
  });
  const script = await bundleScript("web/single-file.js", "iife", modules);
  const parts = module ? split(module, await firstFrameFunctions(module, modules)) : [wasm];
  const single = page(template.replace(/<script>[^]*?<\/script>/g, ""), {
    scripts: [await bundleScript("web/unpack.js", "iife", modules), script],
    allow: "worker-src blob:; img-src data:",
    head: `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}" />`,
    ...(await packedElements(script, parts, isRelease)),
  });

  const site = { "index.html": hosted, "midden.html": single, "icon.svg": icon, "manifest.webmanifest": manifest };
  const files = [
    [wasmUrl, wasmIntegrity],
    ...Object.entries(site).map(([name, content]) => [name, integrity(content)]),
  ];
  const offline = { "build:release": constantsModule({ version: fingerprint(...files.flat()), files }) };
  const outputs = {
    ...site,
    "service-worker.js": await bundleScript("web/service-worker.js", "iife", offline),
    "midden_bg.wasm": wasm,
    "midden.js": await bundleScript("web/module.js", "esm", modules),
    "midden.d.ts": await bundleTypes(),
    "embed-example.html": example,
    // Tells Node that midden.js is a module wherever this folder is copied.
    "package.json": '{ "type": "module" }\n',
  };
  await Promise.all(Object.entries(outputs).map(([name, content]) => writeFile(join(folder, name), content)));
}
