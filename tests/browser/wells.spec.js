import { expect, field, figure, openProject, openView, savedProject, test, unfold } from "./support.js";

const SITE = {
  name: "Metered site",
  as_of: 2026,
  waste: Array.from({ length: 46 }, (_, index) => ({ year: 1995 + index, tonnes: 300_000 })),
  models: [{ kind: "landgem", preset: "inventory" }],
  measured: [{ year: 2025, methane_t: 6500 }],
  collection: { well_rule: "typical" },
};

const results = (page) => page.getByRole("region", { name: "Results" });

test("a metered site is asked about its wells, and buys only those that are missing", async ({ app }) => {
  await openProject(app, SITE);
  await openView(app, "Collection");
  await expect(results(app)).toContainText("How many existing wells");
  await field(app, "Wells already built").fill("120");
  await field(app, "A blower and flare are already built").check();
  await expect(results(app)).not.toContainText("How many existing wells");
  // 19 × 13.8^0.77 is 143 wells.
  await expect(results(app)).toContainText("120 built, 23 to come");
  expect((await savedProject(app)).plant).toEqual({ existing_wells: 120, existing_flare: true });

  await openView(app, "Energy and money");
  await unfold(app, "Costs and cash flow");
  await expect(figure(app, "Later wells")).toContainText("23 wells");
  await expect(app.getByRole("group", { name: "Costs", exact: true })).not.toContainText("Blower and flare");
});

test("the rule by depth warns in shallow waste, and the typical count does not", async ({ app }) => {
  await openProject(app, { ...SITE, collection: {}, plant: { waste_depth_m: 12 } });
  await openView(app, "Collection");
  await expect(results(app)).toContainText("12 wells per hectare. Most real sites have 1.1 to 5.6");
  await field(app, "Rule for the number of wells").selectOption("typical");
  await expect(results(app)).not.toContainText("Most real sites have");
});

test("replacement and the cover of a loan are shown", async ({ app }) => {
  const project = { ...SITE, plant: { technology: "microturbine" }, finance: { down_payment: 0.3 } };
  await openProject(app, project);
  await openView(app, "Energy and money");
  await unfold(app, "Costs and cash flow");
  await expect(figure(app, "Replacement")).toContainText("the equipment lasts 10 years");
  const appraisal = await app.evaluate((project) => window.midden.appraise(project), project);
  await expect(figure(app, "Debt service cover ratio")).toContainText(appraisal.min_debt_service_cover.toFixed(2));
});
