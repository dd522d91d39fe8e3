import { cell, expect, exported, field, savedProject, test } from "../support.js";
import { person } from "./support.js";

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

const WASTE = Array.from({ length: 13 }, (_, age) => ({ year: 2008 + age, tonnes: 50_000 + 2000 * age }));

/** LandGEM's sum, with k 0.05 and L0 100. */
function methaneM3(inYear) {
  const tenths = WASTE.filter(({ year }) => year < inYear).flatMap(({ year, tonnes }) =>
    Array.from({ length: 10 }, (_, tenth) => (tonnes / 10) * Math.exp(-0.05 * (inYear - year - 1 + tenth / 10))),
  );
  return 0.05 * 100 * tenths.reduce((sum, part) => sum + part);
}

test("a student on a phone gets LandGEM's methane for a pasted table", async ({ page, fresh }) => {
  await fresh();
  const user = person(page);
  await user.press("Start from my own table");
  await expect(cell(page, 0, 0).locator("input")).toBeFocused();
  await user.paste(WASTE.map(({ year, tonnes }) => `${year}\t${tonnes}`).join("\n"));
  await user.open("Gas");
  await user.fill("Decay rate k", 0.05);
  await expect(field(page, "Methane potential L₀")).toHaveValue("100");
  await user.pick("Show gas in", "m³ a year");
  const [headings, ...rows] = await user.step(exported(page, "Results by year"));

  const column = headings.findIndex((heading) => /methane.*m³\/y/i.test(heading));
  expect(Number(rows.find(([year]) => year === "2021")[column])).toBeCloseTo(methaneM3(2021), 2);
  const chart = await page.locator("canvas").first().boundingBox();
  expect(chart.width).toBeGreaterThan(280);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(user.steps).toBeLessThanOrEqual(8);

  const { waste, models, name, country, composition, wells_from, closure_year } = await savedProject(page);
  expect([waste, models]).toEqual([WASTE, [{ kind: "landgem", preset: "inventory", k: 0.05 }]]);
  expect([name, country, composition, wells_from, closure_year].filter(Boolean)).toEqual([]);
});
