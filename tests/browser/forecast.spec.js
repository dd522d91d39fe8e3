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

const SITE = {
  name: "Test site",
  waste: Array.from({ length: 20 }, (_, index) => ({ year: 1990 + index, tonnes: 100_000 })),
  models: [{ kind: "landgem", preset: "inventory" }],
  last_year: 2050,
};
const BY_YEAR = "Forecast by year, as methane and as gas flow";

async function show(page, changes = {}) {
  await openProject(page, { ...SITE, ...changes });
  await openView(page, "Forecast");
  await settled(page);
}

async function settled(page) {
  await expect(page.getByRole("heading", { name: "Forecast of collected methane" })).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

/** What LandGEM collects at the site with k 0.1 and L0 60, every third year. */
const syntheticRecord = (page) =>
  page.evaluate((site) => {
    const { years, models } = window.midden.estimate({ ...site, models: [{ kind: "landgem", k: 0.1, l0: 60 }] });
    const rows = years.map((year, index) => ({ year, methane_t: models[0].collected_methane_t[index] }));
    return rows.filter(({ year }) => year > 1992 && year < 2024 && year % 3 === 0);
  }, SITE);

test("the page exports the band that the JavaScript call gives", async ({ app }) => {
  const measured = [{ year: 2010, methane_t: 1800 }];
  await show(app, { measured });
  await unfold(app, "Notes");
  await expect(app.getByText("Lenders call the low case P90")).toBeVisible();
  await expect(app.getByText("The forecast is based on one measurement")).toBeVisible();
  await unfold(app, BY_YEAR);
  const row = (await exported(app, BY_YEAR)).find(([year]) => year === "2013");
  const band = await app.evaluate((site) => window.midden.forecast(site).collected_methane_t, { ...SITE, measured });
  [band.p10, band.p50, band.p90].forEach((yearly, index) => expect(Number(row[index + 1])).toBeCloseTo(yearly[23], 5));
});

test("the JavaScript call names what is wrong with its options", async ({ app }) => {
  const refusal = (options) =>
    app.evaluate(
      ([site, options]) => {
        try {
          return window.midden.forecast(site, options).years.length;
        } catch (error) {
          return error.message;
        }
      },
      [SITE, options],
    );
  expect(await refusal({ draws: 100, seed: 2 ** 40 })).toBe(61);
  expect(await refusal({ drows: 100 })).toMatch(/drows/);
  for (const draws of [100_001, 1e12, 1e30]) expect(await refusal({ draws })).toMatch(/^draws: .*100,000/);
  for (const draws of [0, -1, 2.5, NaN]) expect(await refusal({ draws })).toMatch(/^draws: /);
  for (const seed of [-1, 0.5, "one"]) expect(await refusal({ seed })).toMatch(/^seed: /);
});

test("the tornado follows the ranges, and a slower earlier run never replaces a later one", async ({ app }) => {
  await show(app, { uncertainty: { draws: 40_000 } });
  await expect(app.getByText("There are no measurements, so the range is wide")).toBeVisible();
  await expect(app.getByText("There is no usable measurement to fit to")).toBeVisible();
  await field(app, "Methane yield").fill("300");
  await app.waitForTimeout(200);
  await field(app, "Methane yield").fill("0");
  await field(app, "Tonnage").fill("100");
  await expect(app.getByRole("img", { name: /^Tonnage: −50 % when low, \+100 % when high/ })).toBeVisible();
  await settled(app);
  await expect(app.getByRole("img", { name: /Yield:/ })).toHaveCount(0);
});

test("a run can be cancelled and run again", async ({ app }) => {
  await show(app);
  // Pressed in the same breath as the edit, since a release build finishes within moments.
  await field(app, "Tonnage").evaluate(async (input) => {
    input.value = "200";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((done) => setTimeout(done, 20));
    input.getRootNode().querySelector(".job button").click();
  });
  await expect(app.getByText("Cancelled. Any results shown are out of date.")).toBeVisible();
  await expect(app.getByText("Tonnage matters most")).toHaveCount(0);
  await button(app, "Run again").click();
  await expect(app.getByText("Tonnage matters most")).toBeVisible();
});

test("a fit recovers known values, is adopted with one click, and is undone", async ({ app }) => {
  await show(app, { measured: await syntheticRecord(app), models: [{ kind: "tno_zero_order" }, ...SITE.models] });
  await expect(app.getByText("LandGEM fits the 10 measurements best.")).toBeVisible();
  await expect(app.getByRole("row", { name: /^Decay rate k \(1\/yr\) 0\.04 0\.1 / })).toBeVisible();
  await expect(figure(app, "Mean relative error")).toContainText("0.0");

  await button(app, "Adopt this fit").click();
  await expect(button(app, "This fit is in use")).toBeFocused();
  expect((await savedProject(app)).models).toEqual([{ ...SITE.models[0], k: 0.1, l0: 60 }, { kind: "tno_zero_order" }]);
  await button(app, "Undo the fit").click();
  expect((await savedProject(app)).models).toEqual([{ kind: "tno_zero_order" }, ...SITE.models]);

  await button(app, "US").click();
  await expect(app.getByRole("row", { name: /^Methane potential L₀ \(ft³\/short ton\) 3,200 1,920 / })).toBeVisible();
});

test("zero and contradictory measurements are explained, and two do not fix k", async ({ app }) => {
  const measured = [0, 300, 2000].map((methane_t, index) => ({ year: 2005 + index, methane_t }));
  await show(app, { measured });
  await expect(app.getByText("The measurement of zero in 2005 is left out")).toBeVisible();
  await expect(app.getByText("The measurements of 2006 and 2007 contradict each other")).toBeVisible();
  await expect(app.getByText("Decay rate k is not fitted, because there are too few measurements")).toBeVisible();
  await expect(app.getByText("Collection efficiency is not fitted")).toBeVisible();
});
