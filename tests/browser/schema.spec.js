import Ajv from "ajv/dist/2020.js";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { cell, expect, field, host, openProject, savedProject, SINGLE_FILE, test } from "./support.js";

const KEYWORDS = ["x-unit", "x-usual", "x-source", "x-default", "x-labels", "x-order", "x-changes", "x-maximum-usd"];
const PROJECT = { waste: [{ year: 2007, tonnes: 49505 }], models: [{ kind: "landgem" }] };
const frozen = (name) => readFileSync(`tests/frozen/${name}`, "utf8").trim();

let midden, validate;
test.beforeAll(async () => {
  midden = await import(pathToFileURL(resolve("dist/midden.js")).href);
  validate = new Ajv({ strict: true, keywords: KEYWORDS }).compile(midden.schema());
});

/** The project in a file, a link or an autosave. */
function projectIn(path) {
  const text = readFileSync(path, "utf8").trim();
  const stored = JSON.parse(path.endsWith(".txt") ? gunzipSync(Buffer.from(text.split("=")[1], "base64url")) : text);
  const attached = stored.entry?.attachments;
  if (attached) return { ...stored[attached.body].project, sites: stored[attached.sites] };
  return stored.project ?? stored;
}

test("every frozen sample and example fits the schema", () => {
  const paths = ["tests/frozen", "src/project/examples"].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/\.(json|txt)$/.test(name) ? `${folder}/${name}` : [])),
  );
  expect(paths.length).toBeGreaterThan(12);
  for (const path of paths) expect(validate(projectIn(path)) ? [] : validate.errors, path).toEqual([]);
});

test("the schema and the engine refuse the same faults", () => {
  for (const change of [
    { format: 3 },
    { oxydation: 0.1 },
    { methane_fraction: 50 },
    { last_year: 2050.5 },
    { models: [] },
    { models: [{ kind: "landgem", L0: 100 }] },
    { models: [{ kind: "ipcc", l0: 100 }] },
    { models: [{ kind: "ipcc", edition: 1996 }] },
    { models: [{ kind: "yield_curve", gas_m3_per_t: [-1] }] },
    { waste: [{ year: 2000, tonnes: { houshold: 1 } }] },
    { measured: [{ year: 2010, methane_t: 1, gas_m3_h: 1 }] },
    { collection: { pipe_sizes: { header_0: 150 } } },
    { collection: { pipe_sizes: { header_1: 151 } } },
    { plant: { wells: null } },
    { scenarios: [{ name: "A", finance: { tax_rate: 35 } }] },
  ]) {
    expect(validate({ ...PROJECT, ...change }), JSON.stringify(change)).toBe(false);
    expect(() => midden.estimate({ ...PROJECT, ...change }), JSON.stringify(change)).toThrow();
  }
});

test("writing out the constant defaults changes no result", () => {
  const defaults = ({ properties }) =>
    Object.fromEntries(
      Object.entries(properties).flatMap(([key, node]) => {
        if (node.type === "object") return [[key, defaults(node)]];
        return "default" in node ? [[key, node.default]] : [];
      }),
    );
  const [schema, site] = [midden.schema(), { waste: [{ year: 2020, tonnes: 3e6 }], temperature_c: 25, rain_mm: 300 }];
  const kinds = schema.$defs.Model.oneOf.map((model) => ({ kind: model.properties.kind.const }));
  const models = schema.$defs.Model.oneOf.map((model, index) => ({ ...kinds[index], ...defaults(model) }));
  const [bare, full] = [
    { ...site, models: kinds },
    { ...defaults(schema), ...site, models },
  ];
  expect(validate(full)).toBe(true);
  const methane = (project) => midden.estimate(project).models.map((model) => model.emitted_methane_t);
  expect(methane(full)).toEqual(methane(bare));
  expect(midden.appraise(full).cash_flow).toEqual(midden.appraise(bare).cash_flow);
});

test("both pages offer the schema", async ({ page, site }) => {
  for (const address of [SINGLE_FILE, site]) {
    await page.goto(address);
    await page.waitForFunction(() => window.midden?.schema);
    expect(await page.evaluate(() => window.midden.schema())).toEqual(midden.schema());
  }
});

test("a file is refused for an unknown key even when it has another fault", async ({ app }) => {
  await openProject(app, { ...PROJECT, name: "Bad", methane_fraction: 7, models: [{ kind: "landgem", kk: 1 }] });
  await expect(app.getByText("models[0].kk: unknown key")).toBeVisible();
  await expect(field(app, "Project name")).not.toHaveValue("Bad");
});

test("a link in format 2 opens whole", async ({ page, site }) => {
  await page.goto(site + frozen("link-2.txt"));
  await expect(field(page, "Project name")).toHaveValue("Saved in format 2");
  expect({ ...(await savedProject(page)), format: 2 }).toEqual(JSON.parse(frozen("project-2.json")));
});

test("an autosave in format 2 opens whole", async ({ page, site }) => {
  await host(page, site, "");
  await page.evaluate(
    (text) => Object.assign(localStorage, { "midden.project.old": text, "midden.last": "old" }),
    frozen("autosave-2.json"),
  );
  await page.goto(site);
  await expect(cell(page, 2, 1)).toHaveText("lots");
  expect({ ...(await savedProject(page)), format: 2 }).toEqual(JSON.parse(frozen("project-2.json")));
});

test("a row whose streams add up past the limit of tonnes is marked as it is typed", async ({ app }) => {
  await openProject(app, { ...PROJECT, waste: [{ year: 2007, tonnes: { food: 6e9, paper: 1 } }] });
  await cell(app, 0, 2).click();
  await app.keyboard.type("6000000000\n");
  await expect(app.getByText("more than the limit of 10,000,000,000 tonnes").first()).toBeVisible();
  await expect(cell(app, 0, 1)).toHaveAttribute("aria-invalid", "true");
});
