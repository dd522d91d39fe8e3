import { readFileSync } from "node:fs";
import {
  button,
  cell,
  downloaded,
  expect,
  exported,
  field,
  figure,
  openExample,
  openProject,
  openView,
  paste,
  savedProject,
  test,
  unfold,
  unfoldModels,
} from "./support.js";

const chunga = readFileSync("tests/data/chunga_conventional.csv", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));
const picture = (page) =>
  page
    .locator("canvas")
    .first()
    .evaluate((canvas) => canvas.toDataURL());

test("Chunga's pasted history gives LandGEM's published curve, offline from disk", async ({ app }) => {
  const example = await picture(app);
  await button(app, "Projects").click();
  await button(app, "New project").click();
  await cell(app, 0, 0).click();
  await paste(
    app,
    chunga
      .slice(0, 26)
      .map(([year, tonnes]) => `${year}\t${tonnes}\r\n`)
      .join(""),
  );
  await openView(app, "Gas");
  await expect(figure(app, "Peak methane")).toContainText(/^893 m³\/h in 2033/);
  const inventory = await picture(app);

  await field(app, "Preset").selectOption({ label: "Clean Air Act" });
  await expect(figure(app, "Peak methane")).toContainText("1,750 m³/h in 2033");
  expect([example, inventory]).not.toContain(await picture(app));

  const [headings, ...rows] = await exported(app, "Results by year");
  const methane = headings.indexOf("Methane generated at 20 °C (m³/h)");
  chunga.forEach(([year, tonnes, published], index) => {
    expect(rows[index].slice(0, 2)).toEqual([year, tonnes]);
    expect(Math.abs(rows[index][methane] - published)).toBeLessThanOrEqual(0.5);
  });
});

test("five models are compared by mass and exported", async ({ app }) => {
  await openExample(app, "Chunga");
  await openView(app, "Gas");
  await unfoldModels(app);
  for (const name of ["IPCC by material", "TNO multi-phase", "US subpart HH", "French E-PRTR"])
    await field(app, name).check();
  await expect(app.getByRole("group", { name: "Peaks and lifetime yields" }).locator("tbody tr")).toHaveCount(5);

  await unfold(app, "This chart as a table");
  const [headings, ...rows] = await exported(app, "Methane generated, by model");
  expect(headings).toHaveLength(6);
  // 49,505 t in their first year, by ADEME's 4.8 kg/t, as m³/h at LandGEM's 20 °C.
  expect(Number(rows[1][headings.indexOf("French E-PRTR (m³/h)")])).toBeCloseTo((49505 * 4.8) / 0.667148 / 8760, 9);
  const png = await downloaded(app, button(app, "Download PNG: Methane generated, by model"));
  expect(png.subarray(1, 4).toString()).toBe("PNG");
});

test("one model twice keeps two sets of parameters", async ({ app }) => {
  await openExample(app, "Chunga");
  await openView(app, "Gas");
  await button(app, "Compare a copy").click();
  await unfold(app, "LandGEM (Clean Air Act) 2");
  await field(app, "Methane potential L₀").nth(1).fill("85");
  await expect(app.getByText("The highest peak is 2 times the lowest")).toBeVisible();
});

test("a bad parameter is marked, stays typed, and puts the results out of date", async ({ app }) => {
  await openView(app, "Gas");
  await field(app, "Decay rate k").fill("-3");
  await expect(field(app, "Decay rate k")).toHaveAttribute("aria-invalid", "true");
  await openView(app, "Site");
  await expect(app.getByText("Results are out of date. Decay rate k must be from")).toBeVisible();
  await openView(app, "Gas");
  await expect(field(app, "Decay rate k")).toHaveValue("-3");
  await button(app, "Reset Decay rate k").click();
  await expect(field(app, "Decay rate k")).toHaveValue("0.11");
  await expect(app.getByText("Results are out of date")).toHaveCount(0);
});

test("US units switch everywhere and leave the project as it was", async ({ app }) => {
  await openExample(app, "Chunga");
  await button(app, "US").click();
  await expect(figure(app, "Peak methane")).toContainText("1,030 cfm in 2033, at 68 °F");
  await expect(cell(app, 0, 1)).toHaveText("54,570");
  await button(app, "Metric").click();
  expect((await exported(app, "Waste placed"))[1]).toEqual(["2007", "49505"]);
});

test("a chart reads out by keyboard", async ({ app }) => {
  const chart = app.getByRole("slider").first();
  await chart.focus();
  for (const key of ["Home", "PageUp", "ArrowRight"]) await chart.press(key);
  await expect(chart).toHaveAttribute("aria-valuetext", /^2004; Gas generated 6,9\d\d m³\/h/);
});

test("the emissions view closes its balance and takes the user's own compound", async ({ app }) => {
  await openExample(app, "Bisasar");
  await openView(app, "Emissions");
  await field(app, "Flare").selectOption("enclosed");
  await unfold(app, "Methane balance by year");
  const [, generated, collected, oxidised, unburnt, emitted, co2e] = (
    await exported(app, "Methane balance by year")
  )[20].map(Number);
  expect(collected - unburnt + oxidised + emitted).toBeCloseTo(generated, 6);
  expect([unburnt / collected, co2e / emitted].map((ratio) => ratio.toFixed(9))).toEqual([
    "0.100000000",
    "28.000000000",
  ]);

  await unfold(app, "Your own concentrations");
  await cell(app, 0, 0, "Your own concentrations").click();
  await paste(app, "<b>x</b>\t3\t296.6");
  await expect(app.getByRole("rowheader", { name: "<b>x</b> (your value)" })).toHaveCount(1);
  await expect(app.getByRole("group", { name: /^Inventory for/ }).locator("tbody tr")).toHaveCount(49);
  await expect(app.getByText("NMOC first reaches the threshold of 34 Mg/yr in 1979")).toBeVisible();
});

test("window.midden estimates, and names what is wrong", async ({ app }) => {
  const outcomes = await app.evaluate(() =>
    [{ k: 0.05, l0: undefined }, { k: NaN }, { kk: 1 }].map((keys) => {
      try {
        return Math.round(
          window.midden.estimate({ waste: [{ year: 2007, tonnes: 49505 }], models: [{ kind: "landgem", ...keys }] })
            .models[0].methane_m3[1] / 8760,
        );
      } catch (error) {
        return error instanceof Error && error.message;
      }
    }),
  );
  expect(outcomes).toEqual([
    47,
    expect.stringMatching(/^models\[0\]\.k: .*NaN/),
    expect.stringMatching(/^models\[0\]\.kk: unknown key/),
  ]);
});

test("a pasted yield curve is used, and is still there after its model is unticked", async ({ app }) => {
  await openProject(app, { waste: [{ year: 2000, tonnes: 8760 }], models: [{ kind: "yield_curve" }] });
  await openView(app, "Gas");
  await button(app, "Clear all").click();
  await paste(app, "Age\tGas\r\n1\t10\r\n2\t40");
  await expect(figure(app, "Peak methane")).toContainText("20 m³/h in 2002");
  await unfoldModels(app);
  await field(app, "Yield curve").uncheck();
  await field(app, "Yield curve").check();
  expect((await savedProject(app)).models).toEqual([{ kind: "yield_curve", gas_m3_per_t: [0, 10, 40] }]);
});
