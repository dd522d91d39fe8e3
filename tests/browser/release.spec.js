// What release 0.1.0 promised to scripts, host pages and stored work. tests/release pins its numbers.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { cell, expect, field, host, openView, savedProject, SINGLE_FILE, test } from "./support.js";

const frozen = (name) => readFileSync(`tests/frozen/${name}`, "utf8");
const project = { name: "Given", waste: [{ year: 2007, tonnes: 49505 }], models: [{ kind: "landgem" }] };
const VIEWS = ["waste", "gas", "emissions", "forecast", "collection", "energy", "sites", "report"];

/** Uses every released call. It runs in Node and in pages, so it refers to nothing outside itself. */
function useCalls(project, midden = window.midden) {
  const thrown = (call) => {
    try {
      call();
    } catch (error) {
      return {
        isError: error instanceof Error,
        place: error.place,
        says: error.message === `${error.place}: ${error.cause}`,
      };
    }
  };
  const file = new TextEncoder().encode("Year,Site,Tons\n2020,North,5\n2020,South,7");
  const chosen = { unit: "tonnes", where: { Site: "North" } };
  return {
    estimate: midden.estimate(project),
    forecast: midden.forecast(project, { draws: 50, seed: 2 }),
    appraisal: midden.appraise(project),
    open: midden.readWaste(file, "waste.csv"),
    read: [file, file.buffer].map((bytes) => midden.readWaste(bytes, "waste.csv", chosen).waste),
    mount: typeof midden.mount,
    error: thrown(() => midden.estimate({ ...project, oxidation: -1 })),
  };
}

function expectReleasedResults(results) {
  const each = (keys, matcher) => Object.fromEntries(keys.split(" ").map((key) => [key, matcher]));
  const [number, text, list] = [Number, String, Array].map((type) => expect.any(type));
  const yearly = expect.arrayContaining([number]);
  const model = {
    kind: "landgem",
    name: text,
    reference_celsius: 20,
    ...each("gas_m3 methane_m3 methane_t collected_methane_t oxidised_methane_t emitted_methane_t", yearly),
    ...each("co2_t nmoc_t", yearly),
    lifetime_methane_t: number,
    extras: {},
    assumptions: list,
  };
  const option = expect.objectContaining({ value: text, label: text });
  const question = { text, key: "where", column: "Site", options: expect.arrayContaining([option]) };
  expect(results).toMatchObject({
    estimate: { years: yearly, waste_t: yearly, models: [model], warnings: list },
    forecast: { years: yearly, collected_methane_t: each("p10 p50 p90", yearly), notes: list, warnings: list },
    appraisal: {
      ...each("capacity_kw units wells capital npv irr levelised_cost break_even_price", number),
      ...each("payback_years discounted_payback_years", null),
      ...each("years cash_flow net_kwh heat_kwh running_cost", yearly),
      warnings: expect.arrayContaining([text]),
    },
    open: { waste: null, notes: list, questions: expect.arrayContaining([expect.objectContaining(question)]) },
    read: [[{ year: 2020, tonnes: 5 }], [{ year: 2020, tonnes: 5 }]],
    mount: "function",
    error: { isError: true, place: "oxidation", says: true },
  });
  // LandGEM's published figure for Chunga's first year.
  expect(Math.round(results.estimate.models[0].methane_m3[1] / 8760)).toBe(47);
}

test("the module keeps its exports and their results", async () => {
  const midden = await import(pathToFileURL(resolve("dist/midden.js")).href);
  await midden.default();
  expectReleasedResults(useCalls(project, midden));
});

test("both pages keep window.midden and the element", async ({ page, site }) => {
  for (const address of [SINGLE_FILE, site]) {
    await page.goto(address);
    await page.waitForFunction(() => window.midden && customElements.get("midden-calculator"));
    expectReleasedResults(await page.evaluate(useCalls, project));
  }
});

const OPTIONS = { project, views: ["waste", "gas"], units: "us", theme: "dark", accent: "#1d3f8f" };
const STARTS = {
  "mount keeps its options": async (options) => {
    const element = document.body.appendChild(document.createElement("div"));
    window.calculator = (await import("./midden.js")).mount(element, { ...options, read_only: true });
  },
  "the element keeps its attributes": async ({ project, views, ...plain }) => {
    await import("./midden.js");
    window.calculator = document.createElement("midden-calculator");
    const attributes = { ...plain, project: JSON.stringify(project), views: views.join(" "), "read-only": "" };
    for (const [name, value] of Object.entries(attributes)) window.calculator.setAttribute(name, value);
    document.body.append(window.calculator);
  },
};

for (const [title, start] of Object.entries(STARTS)) {
  test(title, async ({ page, site }) => {
    await host(page, site, "<body>");
    await page.evaluate(start, OPTIONS);
    await expect(page.getByRole("tab")).toHaveCount(2);
    await expect(cell(page, 0, 1)).toHaveText("54,570");
    await expect(field(page, "Project name")).not.toBeEditable();
    await expect(page.locator(".midden")).toHaveCSS("color-scheme", "dark");
    await expect(page.locator(".midden")).toHaveCSS("--brand", /#1d3f8f|rgb\(29, 63, 143\)/);
    expect(await page.evaluate(() => window.calculator.project)).toMatchObject(project);
    await page.evaluate((project) => (window.calculator.project = { ...project, name: "Set" }), project);
    await expect(field(page, "Project name")).toHaveValue("Set");
  });
}

test("every view and theme keeps its key, and an edit is announced", async ({ page, site }) => {
  for (const theme of ["auto", "light"]) {
    await host(page, site, "<body>");
    await page.evaluate(
      async (options) => {
        (await import("./midden.js")).mount(document.body, options);
        document.body.addEventListener("change", ({ detail }) => (window.heard = detail.project.name));
      },
      { project, theme, views: VIEWS, units: "metric" },
    );
  }
  await expect(page.getByRole("tab")).toHaveCount(VIEWS.length);
  await field(page, "Project name").fill("Edited");
  await expect.poll(() => page.evaluate(() => window.heard)).toBe("Edited");
});

/** The format's number may rise when a project is saved again; nothing else may change. */
const expectWhole = (saved, original) => expect({ ...saved, format: 1 }).toEqual(original);

test("a link with every key of format 1 opens whole", async ({ page, site }) => {
  const original = JSON.parse(frozen("project-1-full.json"));
  await page.goto(site + frozen("link-1-full.txt").trim());
  await expect(field(page, "Project name")).toHaveValue(original.name);
  expectWhole(await savedProject(page), original);
});

/** Leaves an autosave where the release would have, under `prefix`. */
const leaveAutosave = (page, prefix) =>
  page.evaluate(
    ([prefix, text]) => Object.assign(localStorage, { [`${prefix}project.old`]: text, [`${prefix}last`]: "old" }),
    [prefix, frozen("autosave-1-full.json")],
  );

test("an autosave with every key of format 1 opens whole, with what was typed but not yet good", async ({
  page,
  site,
}) => {
  await host(page, site, "");
  await leaveAutosave(page, "midden.");
  await page.goto(site);
  await expect(cell(page, 2, 1)).toHaveText("lots");
  await openView(page, "Emissions");
  await expect(field(page, "Oxidised in the cover")).toHaveValue("some");
  expectWhole(await savedProject(page), JSON.parse(frozen("project-1-full.json")));
});

test("an embedded calculator finds the autosaves that the release left", async ({ page, site }) => {
  await host(page, site, '<midden-calculator id="a" autosave></midden-calculator><div id="b"></div>');
  await leaveAutosave(page, 'midden-embed:["/tools/midden/host.html","a",0]:');
  await leaveAutosave(page, 'midden-embed:"shared":');
  await page.evaluate(async () => {
    (await import("./midden.js")).mount(document.getElementById("b"), { autosave: "shared" });
  });
  for (const id of ["#a", "#b"]) {
    await expect(field(page.locator(id), "Project name")).toHaveValue("Every key of format 1");
  }
});
