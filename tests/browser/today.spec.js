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

const waste = Array.from({ length: 31 }, (_, age) => ({ year: 2005 + age, tonnes: 146_000, estimated: true }));
const DUMP = { waste, models: [{ kind: "landgem", preset: "inventory" }], as_of: 2026 };
const answer = (page) => page.locator("[data-anchor='short-answer']");

test("the short answer leads from assumed wells to the input that replaces them", async ({ app }) => {
  await openProject(app, DUMP);
  await expect(answer(app)).toContainText("Nothing is entered about gas collection");
  await expect(answer(app).locator("ol li").first()).toContainText("emits 4.0 times as much");
  await button(app, "Say whether there are wells").click();
  await expect(field(app, "No wells, and none planned")).toBeFocused();
  await app.keyboard.press("Space");
  await expect(figure(app, "CO₂e emitted in 2026")).toContainText("140,000");
  await expect(figure(app, "Possible power in 2026")).toContainText("with new wells");
  await expect(app.locator(".legend").first()).toContainText("Gas that wells would collect");
  await button(app, "Enter weighed tonnages").click();
  await expect(app.getByRole("grid", { name: "Waste placed" }).locator("input")).toBeFocused();
});

test("a link opens an input in another view", async ({ app }) => {
  await openProject(app, { ...DUMP, models: [{ kind: "ipcc" }], wells_from: "never" });
  await button(app, "Choose the kind of site").click();
  await expect(field(app, "Type of site")).toBeFocused();
});

test("a year of wells replaces none, and bad text stays typed", async ({ app }) => {
  await openProject(app, { ...DUMP, wells_from: "never" });
  await unfold(app, "Wells and cap");
  const year = field(app, "Wells collect gas from");
  await year.fill("soon");
  await expect(app.getByText("Results are out of date. Wells collect gas from: “soon” is not a number")).toBeVisible();
  await year.fill("2000");
  await expect(app.getByText("The wells start in 2000, before the first waste in 2005").first()).toBeVisible();
  await year.fill("2028");
  await expect(field(app, "No wells, and none planned")).not.toBeChecked();
  await expect(answer(app)).toContainText("Nothing is collected until the wells start in 2028.");
  await openView(app, "Report");
  await expect(app.locator(".paper")).toContainText("Wells collect gas from 2028, and none is collected before.");
});

test("a project moves to the present year only when asked", async ({ app }) => {
  const present = new Date().getFullYear();
  for (const as_of of [undefined, 2020]) {
    await openProject(app, { ...DUMP, as_of });
    await expect(button(app, `Answer for ${present}`)).toBeVisible();
    expect((await savedProject(app)).as_of).toBe(as_of);
    await button(app, `Answer for ${present}`).click();
    await expect(figure(app, `Methane in ${present}`)).toBeVisible();
  }
});

test("a chart opens on the years that matter, and tables stop at the last year asked for", async ({ app }) => {
  await openProject(app, DUMP);
  await openView(app, "Gas");
  const chart = app.getByRole("slider").first();
  await expect(chart).toHaveAttribute("aria-valuemax", "2066");
  await button(app, "Show all years, to 2144").click();
  await expect(chart).toHaveAttribute("aria-valuemax", "2144");
  await unfold(app, "More settings");
  await field(app, "Last year of results").fill("2030");
  await expect(chart).toHaveAttribute("aria-valuemax", "2030");
  expect((await exported(app, "Results by year")).at(-1)[0]).toBe("2030");
  await expect(figure(app, "Peak methane")).toContainText("in 2036");
});

test("without wells, the forecast and the plant bring them in the same years", async ({ app }) => {
  await openProject(app, { ...DUMP, wells_from: "never" });
  await openView(app, "Emissions");
  await expect(app.getByRole("group", { name: "Inventory for 2026" })).toBeVisible();
  await openView(app, "Forecast");
  await expect(app.getByText("This forecast assumes that wells collect gas from 2028.")).toBeVisible();
  await expect(app.locator(".verdict").first()).toContainText("2028–2042");
  for (const view of ["Collection", "Energy and money"]) {
    await openView(app, view);
    await expect(
      app.getByText("The plant includes wells where the site has none. They collect gas from 2028."),
    ).toBeVisible();
  }
  await expect(app.getByRole("heading", { name: /2028 to 2042/ }).first()).toBeVisible();
});

test("two presets stand side by side in scfm and cubic metres a year", async ({ app }) => {
  const models = ["caa", "inventory"].map((preset) => ({ kind: "landgem", preset, label: preset }));
  await openProject(app, { waste: [{ year: 2020, tonnes: 100_000 }], models, units: "us" });
  await openView(app, "Gas");
  await field(app, "Show gas in").selectOption({ label: "scfm" });
  await field(app, "Tables also in").selectOption({ label: "m³ a year" });
  const [headings, , row] = await exported(app, "Every model by year");
  for (const [name, k, l0] of [
    ["caa", 0.05, 170],
    ["inventory", 0.04, 100],
  ]) {
    const m3 = (k * l0 * 10_000 * (1 - Math.exp(-k))) / (1 - Math.exp(-k / 10));
    const value = (heading) => Number(row[headings.indexOf(`${name}: ${heading}`)]);
    expect(value("Methane generated at 68 °F (m³/yr)")).toBeCloseTo(m3, 2);
    // Methane weighs 0.667148 kg/m³ at 68 °F, and 0.0423 lb/ft³ at 60 °F.
    expect(value("Gas generated at 60 °F (scfm)")).toBeCloseTo((2 * m3 * 0.667148) / 0.45359237 / 0.0423 / 525_600, 6);
  }
});
