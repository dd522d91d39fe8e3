import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { serveFolder } from "../../scripts/static-server.mjs";
import { expect, figure, test } from "./support.js";

const PROJECT = `{ waste: [{ year: 2007, tonnes: 49505 }], models: [{ kind: "landgem" }] }`;
let folder;
const run = (program, args, cwd) => execFileSync(program, args, { cwd, encoding: "utf8" });
const install = (cwd, ...sources) => run("npm", ["install", "--offline", "--no-audit", "--no-fund", ...sources], cwd);

function installInto(user, source) {
  mkdirSync(user, { recursive: true });
  writeFileSync(join(user, "package.json"), '{ "type": "module" }');
  install(user, source);
}

/** LandGEM's published figure for this project is 47 m³/h. */
function estimateIn(user) {
  const script = `import { estimate } from "midden"; console.log((estimate(${PROJECT}).models[0].methane_m3[1] / 8760).toFixed(0));`;
  return run("node", ["--input-type=module", "--eval", script], user).trim();
}

/** What `tsc --strict` says of these files, beside the installed package. */
function typeErrors(files, libraries = "es2022,dom") {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const options = ["--strict", "--noEmit", "--skipDefaultLibCheck", "--module", "nodenext", "--lib", libraries];
  const tsc = spawnSync(resolve("node_modules/.bin/tsc"), [...options, ...Object.keys(files)], { cwd: folder });
  return tsc.status === 0 ? "" : `tsc failed: ${tsc.stdout}${tsc.stderr}`;
}

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "midden-package-"));
  // dist/ is already built, so the build that packing would start is skipped.
  const tarball = run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], ".").trim();
  installInto(folder, `./${tarball}`);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test("outside the checkout, the package runs an estimate in Node", () => {
  expect(estimateIn(folder)).toBe("47");
});

// The build here only copies dist/. scripts/check-clone.sh does the same with the real one, which takes minutes.
test("installing from a git URL builds the package, and installing in a checkout does not", () => {
  const [repository, user] = [join(folder, "repository"), join(folder, "git-user")];
  for (const name of [".gitignore", "scripts/prepare.mjs"]) cpSync(name, join(repository, name));
  const manifest = { ...JSON.parse(readFileSync("package.json", "utf8")), devDependencies: {} };
  writeFileSync(join(repository, "package.json"), JSON.stringify(manifest));
  const build = `#!/bin/sh\nset -e\nnpm ci --offline\ncp -r "${resolve("dist")}" .\n`;
  writeFileSync(join(repository, "scripts/build.sh"), build, { mode: 0o755 });
  install(repository);
  expect(existsSync(join(repository, "dist"))).toBe(false);

  const git = (...args) =>
    run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], repository);
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Test");
  installInto(user, `git+file://${repository}`);
  expect(estimateIn(user)).toBe("47");
});

test("a program written against the release's types still compiles", () => {
  expect(typeErrors({ "released.ts": readFileSync("tests/frozen/program-1.ts") })).toBe("");
});

test("its types compile without the DOM library, and refuse a misspelt key", () => {
  const program = `import { estimate, type Project } from "midden";
    const project: Project = ${PROJECT};
    export const year: number = estimate(project).years[0];
    // @ts-expect-error
    estimate({ ...project, oxydation: 0.1 });`;
  expect(typeErrors({ "node.ts": program }, "es2022")).toBe("");
});

test("its types know each kind of model's keys", () => {
  const program = `import { estimate, schema, type Model, type ModelKey, type ModelKind } from "midden";
    declare const kind: ModelKind, key: ModelKey, preset: string;
    const models: Model[] = [{ kind }, { kind: "landgem", l0: 100, preset }, { kind: "ipcc", edition: 2006 }];
    models.push({ kind, k: 0.05 } as Model, { kind, [key]: 1 } as Model);
    export const read = [models[0].k, models[0][key], schema().properties.oxidation.default];
    // @ts-expect-error
    estimate({ waste: [], models: [{ kind: "landgem", L0: 100 }] });
    // @ts-expect-error
    models.push({ kind: "ipcc", l0: 100 });
    // @ts-expect-error
    models.push({ kind: "landgem", k: "fast" });`;
  expect(typeErrors({ "models.ts": program })).toBe("");
});

test("every script in the docs compiles under --strict", () => {
  // What a snippet may take as given.
  const files = {
    "given.d.ts": `declare const element: HTMLElement, bytes: Uint8Array, project: import("midden").Project;`,
  };
  for (const doc of ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]) {
    if (!doc.endsWith(".md")) continue;
    const scripts = [...readFileSync(doc, "utf8").matchAll(/^```(?:js|ts|javascript|typescript)\n([^]*?)^```/gm)];
    scripts.forEach(([, script], index) => {
      files[`${doc.replace(/\W/g, "-")}-${index + 1}.ts`] = script.replace('"./midden.js"', '"midden"');
    });
  }
  expect(Object.keys(files).length).toBeGreaterThan(3);
  expect(typeErrors(files)).toBe("");
});

test("it mounts in a page", async ({ page }) => {
  const script = `import { mount } from "./node_modules/midden/dist/midden.js"; mount(document.body, { project: ${PROJECT} });`;
  writeFileSync(join(folder, "index.html"), `<!doctype html><body><script type="module">${script}</script>`);
  const server = await serveFolder(folder);
  await page.goto(server.url);
  await expect(figure(page, "Peak methane")).toContainText("in 2008");
  server.close();
});
