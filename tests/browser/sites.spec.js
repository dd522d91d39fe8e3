import {
  button,
  expect,
  exported,
  field,
  figure,
  openProject,
  openView,
  savedProject,
  test,
  unfold,
} from "./support.js";

const landfill = (name, tonnes) => ({ name, waste: [{ year: 2000, tonnes }] });
const names = (page) => page.locator(".ranking tbody th");

async function show(page, sites) {
  await openProject(page, { waste: [], models: [{ kind: "landgem" }], sites });
  await openView(page, "Sites");
}

test("the Dutch sites share one fit, which can be adopted", async ({ app }) => {
  await openView(app, "Sites");
  await expect(app.getByRole("heading", { name: "No sites yet" })).toBeVisible();
  await button(app, "Try the Dutch sites").click();
  await expect(app.getByRole("row", { name: /^Formation factor ζ 0\.58 0\.517 / })).toBeVisible({ timeout: 60_000 });
  await expect(app.getByRole("row", { name: /^Decay rate k \(1\/yr\) 0\.094 0\.113 / })).toBeVisible();

  await field(app, "Fit to show").selectOption("TNO multi-phase");
  await expect(app.getByText("other parameters can make up for it").first()).toBeVisible();
  await field(app, "Fit to show").selectOption("TNO first order");
  await button(app, "Adopt this fit").click();
  expect((await savedProject(app)).models[0].k).toBeCloseTo(0.113, 3);
});

test("10,000 sites can be paged, sorted, searched and exported whole", async ({ app }) => {
  await show(
    app,
    Array.from({ length: 10_000 }, (_, index) => landfill(`Site ${index}`, index + 1)),
  );
  await expect(app.getByText("1 to 25 of 10,000")).toBeVisible({ timeout: 60_000 });
  await expect(figure(app, "Waste in place")).toContainText("50,000,000");
  await expect(names(app).first()).toHaveText("Site 9999");
  await button(app, "Next").click();
  await expect(names(app).first()).toHaveText("Site 9974");

  await app.getByRole("button", { name: /^Generated/ }).click();
  await expect(app.getByRole("columnheader", { name: /^Generated/ })).toHaveAttribute("aria-sort", "ascending");
  await expect(names(app).first()).toHaveText("Site 0");
  expect(await exported(app, "Sites and their methane in 2001")).toHaveLength(10_001);
  await field(app, "Find a site").fill("site 1234");
  await expect(names(app)).toHaveText(["Site 1234"]);
});

test("a site opens as its own project, with a way back, and a bad one is left out by name", async ({ app }) => {
  await show(app, [landfill("Broken", -1), landfill("<b>North</b>", 3000), landfill("South", 1000)]);
  await expect(app.getByText("Broken: Left out of the totals. Waste cannot be negative.")).toBeVisible();
  await expect(app.getByText("No results yet")).toHaveCount(0);
  await field(app, "Year of the ranking").selectOption("2020");
  await expect(app.getByRole("heading", { name: "Sites and their methane in 2020" })).toBeVisible();

  await button(app, "<b>North</b>").click();
  await expect(app.getByRole("tab", { name: "Gas", exact: true })).toHaveAttribute("aria-selected", "true");
  expect(await savedProject(app)).toMatchObject(landfill("<b>North</b>", 3000));
  await button(app, "Back to the sites").click();
  await expect(names(app)).toHaveText(["<b>North</b>", "South"]);
});

test("a site's changes go back to the portfolio as one undo step, and what cannot is named", async ({ app }) => {
  await show(app, [landfill("North", 3000), landfill("South", 1000)]);
  await button(app, "North").click();
  await field(app, "Methane in the gas").fill("55");
  await openView(app, "Site");
  await unfold(app, "Closure and missing years");
  await field(app, "Last year that waste is accepted").fill("2004");
  await button(app, "Back to the sites").click();
  await expect(app.getByText(/These changes stay in the separate project: Methane/).first()).toBeVisible();
  await button(app, "Save to the sites").click();
  await expect(figure(app, "Waste in place")).toContainText("7,000");
  expect((await savedProject(app)).sites).toEqual([
    { ...landfill("North", 3000), closure_year: 2004 },
    landfill("South", 1000),
  ]);
  await button(app, "Undo").first().click();
  await expect(figure(app, "Waste in place")).toContainText("4,000");
});

test("the page exports the portfolio's band as the JavaScript call gives it", async ({ app }) => {
  const sites = [
    { ...landfill("North", 300_000), measured: [{ year: 2003, methane_t: 500 }] },
    landfill("South", 100_000),
  ];
  await show(app, sites);
  await expect(app.getByText("Sites with measurements: 1 of 2.")).toBeVisible();
  await unfold(app, "Forecast for all sites by year");
  const row = (await exported(app, "Forecast for all sites by year")).find(([year]) => year === "2010");
  const { p10, p50, p90 } = await app.evaluate(
    (sites) => window.midden.portfolio({ waste: [], models: [{ kind: "landgem" }], sites }).forecast_methane_t,
    sites,
  );
  [p10, p90, p50].forEach((yearly, index) => expect(Number(row[index + 1])).toBeCloseTo(yearly[10], 5));
});

test("saved projects make a portfolio, and stay ticked after a visit to one", async ({ app }) => {
  await openProject(app, { ...landfill("East", 2000), models: [{ kind: "landgem" }] });
  await openProject(app, { ...landfill("West", 5000), models: [{ kind: "ipcc" }] });
  await openView(app, "Sites");
  await field(app, "East").check();
  await field(app, "West").check();
  await expect(figure(app, "Waste in place")).toContainText("7,000");

  await button(app, "East").click();
  expect((await savedProject(app)).name).toBe("East");
  await openView(app, "Sites");
  await expect(names(app)).toHaveCount(2);
});
