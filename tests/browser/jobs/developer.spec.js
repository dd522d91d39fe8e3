import { cell, expect, figure, savedProject, setYear, test } from "../support.js";
import { person } from "./support.js";

const METERED = [1850, 1920, 1880, 2010, 2060].map((flow, index) => `${2021 + index}\t${flow}\t51`).join("\n");

const number = async (page, label) =>
  Number((await figure(page, label).innerText()).match(/[\d,.]+/)[0].replaceAll(",", ""));

test("a developer sizes an engine on the forecast, and compares pipeline gas", async ({ page, fresh }) => {
  await setYear(page, 2026);
  await fresh();
  const user = person(page);
  await user.pick("Country", "Mexico");
  await user.pick("Climate", "Mild or cold, wet");
  await user.fill("Opening year", 1995);
  await user.fill("Closing year", 2040);
  await user.fill("or waste per year", 300_000);
  await user.fill("Year the gas wells start", 2015);
  await user.press("Start my site");

  await user.open("Forecast");
  await user.step(cell(page, 0, 0, "Measured recovery").click());
  await user.paste(METERED);
  const verdict = page.locator(".verdict").first();
  await expect(page.getByText("How much each measurement counts").first()).toBeVisible();
  await expect(verdict).toContainText(/2028.2042|2028 to 2042/);
  for (const chance of [90, 50, 10]) {
    await expect(page.locator(".outputs .figures").first()).toContainText(`${chance} % chance of more`);
  }

  await user.open("Energy and money");
  await user.fill("Wells already built", 120);
  await user.step(page.getByLabel("A blower and flare are already built", { exact: true }).check());
  await user.fill("Electricity price", 0.1);
  await expect(verdict).toContainText("With electricity at $0.1/kWh, the chance of a loss is");
  await expect(page.getByRole("heading", { name: "Engine, 2028 to 2042" })).toBeVisible();
  await expect(page.getByRole("img", { name: /^Chart: NPV against plant size. Best size/ })).toBeVisible();
  const engine = {
    capacity: await number(page, "Capacity"),
    npv: await number(page, "NPV"),
    chance: await number(page, "Chance of a loss"),
  };
  // The last metered flow would keep 3,360 kW of engines at full load, at 1,012 Btu/ft³ and 11,250 Btu/kWh.
  expect(engine.capacity).toBeGreaterThan(3360 / 2);
  expect(engine.capacity).toBeLessThan(3360 * 1.5);

  await user.pick("Technology", "Pipeline gas");
  await expect(verdict).toContainText(/^It breaks even with gas at/);
  await user.fill("Pipeline gas price", 25);
  await expect(verdict).toContainText("Likely pays. With gas at $25/GJ");
  expect(user.steps).toBeLessThanOrEqual(18);

  const project = await savedProject(page);
  project.plant.technology = "engine";
  const call = await page.evaluate((project) => window.midden.appraise(project), project);
  expect(engine.capacity).toBe(Number(call.capacity_kw.toPrecision(3)));
  expect(engine.npv).toBe(Number(Math.abs(call.spread.mean / 1e6).toPrecision(3)));
  expect(engine.chance).toBe(Math.round(100 * call.spread.chance_of_loss));
  expect(call.new_wells.reduce((sum, wells) => sum + wells)).toBeLessThanOrEqual(Math.max(call.wells - 120, 0));
});
