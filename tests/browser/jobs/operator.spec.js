import { cell, expect, exported, figure, savedProject, test } from "../support.js";
import { person } from "./support.js";

const CELLS = [
  { name: "Old", first: 1995, last: 2009, tonnes: 100_000 },
  { name: "Closed", first: 2010, last: 2020, tonnes: 150_000 },
  { name: "Active", first: 2021, last: 2040, tonnes: 200_000 },
];
const row = (year) => [year, ...CELLS.map(({ first, last, tonnes }) => (first <= year && year <= last ? tonnes : ""))];
const BLOCK = [["Year", ...CELLS.map(({ name }) => name)], ...Array.from({ length: 46 }, (_, age) => row(1995 + age))];

/** Gas in 2026, in m³/h, by LandGEM's sum with the inventory's k of 0.04 and L0 of 100, at half methane. */
function gas({ first, last, tonnes }) {
  const tenths = 10 * (Math.min(last, 2025) - first + 1);
  const ages = Array.from({ length: tenths }, (_, tenth) => 2025 - Math.min(last, 2025) + tenth / 10);
  return ages.reduce((sum, age) => sum + 0.04 * 100 * (tonnes / 10) * Math.exp(-0.04 * age), 0) / 0.5 / 8760;
}

test("an operator gets gas, collection and CO2e by cell, and a plant on the total", async ({ page, fresh }) => {
  // Playwright's clock gives timer ids that overflow the page's 32 bits, so only the year is fixed.
  await page.addInitScript("Date.prototype.getFullYear = () => 2026");
  await fresh();
  const user = person(page);
  await user.press("Start from my own table");
  await user.press("Add a cell");
  await user.step(cell(page, 0, 0).click());
  await user.paste(BLOCK.map((cells) => cells.join("\t")).join("\n"));
  await user.fill("Old: Wells collect gas from", 2005);
  await user.fill("Old: Under a final cap from", 2011);
  await user.fill("Closed: Wells collect gas from", 2027);
  await user.fill("Active: Wells collect gas from", "none");

  await expect(
    page.getByRole("img", { name: /^Filled 1995.+2009\. Wells from 2005\. Capped from 2011/ }),
  ).toBeVisible();
  const [, ...rows] = await user.step(exported(page, "Each cell in 2026"));
  expect(rows.map(([name]) => name)).toEqual(["Old", "Closed", "Active", "Total"]);
  const [generated, collected, , co2e] = [1, 2, 3, 4].map((column) => rows.map((row) => Number(row[column])));
  CELLS.forEach((cell, index) => expect(generated[index] / gas(cell)).toBeCloseTo(1, 6));
  expect(collected[0] / generated[0]).toBeCloseTo(0.85, 9);
  expect(collected.slice(1)).toEqual([0, 0, collected[0]]);
  expect(co2e[1] / co2e[2]).toBeCloseTo(gas(CELLS[1]) / gas(CELLS[2]), 6);
  expect(co2e[3]).toBeCloseTo(co2e[0] + co2e[1] + co2e[2], 6);

  await user.open("Energy and money");
  await expect(figure(page, "Capacity")).toContainText(/\d/);
  await expect(figure(page, "Break-even price")).toContainText("$/kWh");
  expect(user.steps).toBeLessThanOrEqual(18);

  const { waste, cells } = await savedProject(page);
  expect([waste, cells.map((cell) => cell.waste.length)]).toEqual([[], [15, 11, 20]]);
});
