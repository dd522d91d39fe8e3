import { ENGINEERING_SITE, PRESSURE_LOG } from "./engineering-site.js";
import { button, expect, field, figure, openExample, openProject, openView, test, unfold } from "./support.js";

test("a pasted pressure log gives a flow, scales the model and goes into the report", async ({ app }) => {
  await openProject(app, { ...ENGINEERING_SITE, pressure_test: { volume_m3: 665_725 } });
  await openView(app, "Forecast");
  await unfold(app, "Pressure test");
  await field(app, "Pressure log").fill(PRESSURE_LOG.split("\n").slice(0, 100).join("\n"));
  await expect(app.getByText("The log is too short")).toBeVisible();
  await field(app, "Pressure log").fill(`${PRESSURE_LOG}\n4330;1013,2;error`);
  await expect(app.getByText("Line 434 of the log")).toBeVisible();
  await field(app, "Pressure log").fill(`Minutes;Air;Probe\n${PRESSURE_LOG}`);
  // 0.3 × 665,725 m³ × 242 Pa / (101,325 Pa × 16 minutes) is 1,789 m³/h.
  await expect(figure(app, "Gas generated").last()).toContainText(/1,7[89]\d/);
  await button(app, "Scale the model to the test").click();
  await expect(app.getByText("gives the same.")).toBeVisible();
  await openView(app, "Report");
  await button(app, "Everything").click();
  await expect(app.locator(".paper").getByRole("heading", { name: "Probe minus air" })).toBeVisible();
});

test("Ylivieska's cycle is drawn, derates with height, and says when it cannot run", async ({ app }) => {
  await openExample(app, "Ylivieska");
  await openView(app, "Energy and money");
  await unfold(app, "Microturbine");
  await unfold(app, "The cycle of one unit");
  await expect(figure(app, "Net power")).toContainText("103");
  await expect(app.getByRole("img", { name: /Air is compressed/ })).toBeVisible();
  await unfold(app, "Size and life");
  await unfold(app, "Temperature, elevation and part load");
  await field(app, "Derate for temperature and elevation").check();
  await field(app, "Elevation").fill("2000");
  await unfold(app, "Gas and energy");
  await expect(app.getByText(/gives 78\.5\s%\sof its rating/)).toBeVisible();
  await unfold(app, "Microturbine cycle");
  await field(app, "Turbine inlet temperature").fill("400");
  await expect(app.getByText("This cycle cannot run")).toBeVisible();
});

test("the well's schedule follows its depth, and a site's features give an efficiency", async ({ app }) => {
  await openView(app, "Collection");
  await unfold(app, "Wells, drains and flare");
  await unfold(app, "How a well is built");
  await expect(app.getByRole("row", { name: /^Perforated screen/ })).toContainText("13.50");
  await openView(app, "Gas");
  await unfold(app, "Work out the efficiency");
  await field(app, "Top layer").selectOption("clay");
  await button(app, "Use this efficiency").click();
  await unfold(app, "More settings");
  await expect(field(app, "Collection efficiency")).toHaveValue("67.5");
});

test("the page offers both calls", async ({ app }) => {
  const [unit, found] = await app.evaluate(() => [
    window.midden.microturbine(),
    window.midden.baroPneumatic({ volume_m3: 665_725, porosity: 0.3, excess_pa: 242.35, lag_minutes: 16.02 }),
  ]);
  expect([unit.net_kw, found.gas_m3_h].map(Math.round)).toEqual([103, 1789]);
  await expect(app.evaluate(() => window.midden.microturbine({ air_c: 90 }))).rejects.toThrow("air_c");
});
