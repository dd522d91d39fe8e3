import { readFileSync } from "node:fs";
import { OPTION_SITE } from "./option-site.js";
import { button, expect, exported, field, openProject, openView, savedProject, test, unfold } from "./support.js";

const SITE = {
  waste: [{ year: 2005, tonnes: 200_000 }],
  closure_year: 2050,
  as_of: 2026,
  wells_from: "never",
  models: [{ kind: "landgem" }],
};
const TABLE = "CO₂e avoided by 2050, and its cost";
const results = (page) => page.getByRole("region", { name: "Results" });
const settled = (page) => expect(page.locator(".options")).toHaveAttribute("aria-busy", "false");
const plantRow = (page, name) =>
  page.getByRole("group", { name: "Plants side by side", exact: true }).getByRole("row", { name });

async function show(page, project = SITE) {
  await openProject(page, project);
  await openView(page, "Options");
}

test("the view, the report and the call give the same figures", async ({ app }) => {
  await show(app, OPTION_SITE);
  const { options } = await app.evaluate((project) => window.midden.compare(project), OPTION_SITE);
  const title = "CO₂e avoided by 2060, and its cost";
  await expect(plantRow(app, "Works")).toBeVisible();
  const [, ...rows] = await exported(app, title);
  for (const [index, { name, avoided_co2e_t, cost_per_t }] of options.slice(1).entries()) {
    expect(rows[index][0]).toBe(name);
    expect(rows[index][1] / avoided_co2e_t).toBeCloseTo(1, 9);
    expect(rows[index][7] / cost_per_t).toBeCloseTo(1, 9);
  }
  await openView(app, "Report");
  await expect(app.locator(".paper")).toContainText(title, { timeout: 60_000 });
});

test("an empty option gains actions, follows the site, and is adopted and undone", async ({ app }) => {
  await show(app);
  await button(app, "Empty option").click();
  await expect(results(app)).toContainText("No option avoids any of it.");
  await field(app, "Add an action").selectOption({ label: "Add wells and a flare" });
  await settled(app);
  const avoided = async () => Number((await exported(app, TABLE))[1][1]);
  const before = await avoided();
  await openView(app, "Site");
  await unfold(app, "Closure and missing years");
  await field(app, "Last year that waste is accepted").fill("2030");
  await openView(app, "Options");
  expect(await avoided()).toBeLessThan(0.8 * before);

  await button(app, "Adopt Empty option").click();
  const adopted = await savedProject(app);
  expect([adopted.wells_from, adopted.scenarios]).toEqual([2028, undefined]);
  await button(app, "Undo").click();
  expect(await savedProject(app)).toMatchObject({ wells_from: "never", scenarios: [{ wells_from: 2028 }] });
});

test("a wrong year or share is named, and a model that reads totals offers one that does not", async ({ app }) => {
  await show(app);
  await button(app, "Wells and a flare").click();
  await button(app, "Compost food").click();
  await expect(results(app)).toContainText("It uses only total tonnes");
  await button(app, "Use SWEET").click();
  await expect(results(app)).not.toContainText("It uses only total tonnes");
  await field(app, "Diverted from").fill("2060");
  await expect(results(app)).toContainText("“Compost food” is left out. Food is diverted from 2060, after the site");
  await expect(results(app)).toContainText("“Wells and a flare” avoids most");
  await field(app, "Share diverted").fill("120");
  await expect(results(app)).toContainText(/Share diverted must be from 0 to 100/);
});

test("plants are kept, compared and adopted", async ({ app }) => {
  await show(app, { ...SITE, wells_from: 2010 });
  await unfold(app, "Compare plants");
  await button(app, "Save the current plant").click();
  await field(app, "Name").fill("<b>Engine</b>");
  await button(app, "Public and private funding").click();
  await openView(app, "Energy and money");
  await field(app, "Technology").selectOption("microturbine");
  await openView(app, "Options");
  await expect(plantRow(app, "<b>Engine</b>")).toContainText("Engine from");
  await expect(plantRow(app, "Private funding")).toContainText(/Microturbine.*80 % borrowed/);
  await button(app, "Delete Private funding").click();
  await unfold(app, "<b>Engine</b>");
  await button(app, "Adopt <b>Engine</b>").click();
  const { plant, scenarios } = await savedProject(app);
  expect([plant, scenarios.map(({ name }) => name)]).toEqual([undefined, ["<b>Engine</b>", "Public funding"]]);
});

test("a scenario stored in format 1 opens with its NPV", async ({ app }) => {
  const project = JSON.parse(readFileSync("tests/frozen/project-1.json", "utf8"));
  await show(app, project);
  const finance = { ...project.finance, tax_rate: 0, down_payment: undefined };
  const { npv } = await app.evaluate((project) => window.midden.appraise(project), { ...project, finance });
  await expect(plantRow(app, "Public")).toBeVisible();
  expect((await exported(app, "Plants side by side"))[2][1] / (npv / 1e6)).toBeCloseTo(1, 9);
});
