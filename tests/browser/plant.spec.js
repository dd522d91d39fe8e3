import {
  button,
  downloaded,
  expect,
  exported,
  field,
  figure,
  openExample,
  openProject,
  openView,
  savedProject,
  test,
  unfold,
} from "./support.js";

const SITE = {
  name: "Test site",
  waste: Array.from({ length: 20 }, (_, index) => ({ year: 2000 + index, tonnes: 200_000 })),
  models: [{ kind: "landgem" }],
};

const verdict = (page) => page.locator(".verdict").first();
const results = (page) => page.getByRole("region", { name: "Results" });
const plan = (page) => page.getByRole("img", { name: /^Plan of/ });
const tableRow = (page, table, name) =>
  page.getByRole("group", { name: table, exact: true }).getByRole("row", { name });

async function show(page, view, changes = {}) {
  await openProject(page, { ...SITE, ...changes });
  await openView(page, view);
}

test("Chunga goes from a well layout to an NPV, and the price changes the verdict", async ({ app }) => {
  await openExample(app, "Chunga");
  await openView(app, "Collection");
  await expect(figure(app, "Radius of influence")).toContainText("27 m");
  // 10 ha in hexagons of 1.5 √3 × 27² m² is 52.8 wells.
  await field(app, "Landfill area").fill("10");
  await expect(plan(app)).toHaveAccessibleName(/^Plan of 53 wells/);
  const picture = await downloaded(app, button(app, "Download PNG: Plan of wells and pipes"));
  expect(picture.subarray(1, 4).toString()).toBe("PNG");

  await openView(app, "Energy and money");
  await expect(figure(app, "Capital cost")).toContainText(/with \d+ new wells/);
  await expect(verdict(app)).toContainText("on the model's curve");
  await field(app, "Electricity price").fill("0.3");
  await expect(verdict(app)).toContainText("Likely pays");
  await field(app, "Electricity price").fill("0.05");
  await expect(verdict(app)).toContainText("Likely loses");
  await expect(figure(app, "NPV")).toContainText("−$");
  await expect(figure(app, "Chance of a loss")).toContainText(/9\d %/);

  await unfold(app, "Costs and cash flow");
  await unfold(app, "Cash flow by year");
  const [headings, ...rows] = await exported(app, "Cash flow by year");
  const appraisal = await app.evaluate((project) => window.midden.appraise(project), await savedProject(app));
  expect(rows.map((row) => Number(row[0]))).toEqual(appraisal.years);
  const cash = rows.map((row) => Number(row[headings.indexOf("Cash flow ($)")]));
  cash.forEach((amount, index) => expect(amount).toBeCloseTo(appraisal.cash_flow[index], 2));
});

test("a pipe that is too small is flagged, kept through a new layout, and can be reset", async ({ app }) => {
  await show(app, "Collection");
  await unfold(app, "Your own pipe sizes");
  await unfold(app, "Pipes");
  await field(app, "Segment").selectOption("header_3");
  await field(app, "Pipe size").selectOption("50");
  await expect(tableRow(app, "Pressure loss by segment", "Header, 3 wells")).toContainText("High pressure loss");
  await field(app, "Wells").fill("2");
  await expect(results(app)).toContainText("kept but not used: Header, 3 wells");
  expect((await savedProject(app)).collection).toEqual({ pipe_sizes: { header_3: 50 } });
  await button(app, "Reset Header, 3 wells").click();
  await expect(results(app)).not.toContainText("kept but not used");
});

test("thousands of wells are grouped, and too many are refused by name", async ({ app }) => {
  await show(app, "Collection", { plant: { wells: 5000 }, units: "us" });
  await expect(plan(app)).toHaveAccessibleName(/^Plan of 5,000 wells .* ft/);
  await unfold(app, "Pipes");
  await unfold(app, "Pressure loss by segment");
  expect((await exported(app, "Pressure loss by segment")).length).toBeLessThan(200);
  await field(app, "Wells").fill("20001");
  await expect(results(app)).toContainText("Wells must be from 1 to 20,000");
});

test("technologies are ranked with reasons", async ({ app }) => {
  await show(app, "Energy and money", { collection_efficiency: 0.25 });
  await unfold(app, "Which plant is best");
  await expect(tableRow(app, "Technologies by NPV", /^Turbine/)).toContainText("does not apply below 3,000 kW");
  await field(app, "Technology").selectOption("microturbine");
  await expect(figure(app, "Capacity")).toContainText("3 units");
});

test("no gas is a plain statement in both views", async ({ app }) => {
  await show(app, "Collection", { collection_efficiency: 0 });
  await expect(verdict(app)).toContainText("nothing to design");
  await openView(app, "Energy and money");
  await expect(verdict(app)).toContainText("There is no gas");
  await expect(figure(app, "Chance of a loss")).toContainText("over 99 %");
  await expect(results(app)).not.toContainText(/NaN|\binf\b/);
});

test("appraise gives null for a missing IRR, and names a bad key", async ({ app }) => {
  const call = (finance) => app.evaluate((project) => window.midden.appraise(project), { ...SITE, finance });
  expect((await call({ electricity_price: 0 })).irr).toBeNull();
  await expect(call({ discount: 0.1 })).rejects.toThrow("finance.discount: unknown key");
});
