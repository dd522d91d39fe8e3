import { CELL_SITE } from "./cell-site.js";
import {
  button,
  cell,
  downloaded,
  expect,
  exported,
  field,
  figure,
  openProject,
  openView,
  paste,
  savedProject,
  test,
  unfold,
} from "./support.js";

async function openCells(page) {
  await openProject(page, CELL_SITE);
  await expect(field(page, "Name of cell 1")).toHaveValue("Old");
}

test("a site is divided, and is itself again with its last cell's settings", async ({ app }) => {
  const before = await savedProject(app);
  await expect(app.locator(".timeline")).toHaveCount(0);
  await button(app, "Add a cell").click();
  await field(app, "Name of cell 1").fill("North");
  await expect(app.getByRole("columnheader", { name: "North (t)" })).toBeVisible();
  await expect(app.locator(".timeline li")).toHaveCount(2);
  await field(app, "North: Wells collect gas from").fill("none");
  await button(app, "Cell 2: More settings").click();
  await button(app, "Remove this cell").click();
  await expect(app.locator(".timeline, .cells")).toHaveCount(0);
  expect(await savedProject(app)).toEqual({ ...before, wells_from: "never" });
  await button(app, "Undo").click();
  await expect(field(app, "North: Wells collect gas from")).toHaveValue("none");
});

test("a cell shows what it takes from the site, and its faults where they are", async ({ app }) => {
  await openCells(app);
  await expect(field(app, "Active: Last year that waste is accepted")).toHaveAttribute("placeholder", "2040");
  await expect(field(app, "Old: Last year that waste is accepted")).toHaveAttribute("placeholder", "2009");
  await expect(field(app, "Active: Wells collect gas from")).toHaveAttribute("placeholder", "none");
  for (const [label, text, cause] of [
    ["Closed: Under a final cap from", "2015", "before the last waste in 2020"],
    ["Closed: Wells collect gas from", "2000", "before the first waste in 2010"],
    ["Closed: Last year that waste is accepted", "2012", "the table has waste in 2020"],
    ["Name of cell 3", "Old", "Two cells are called Old"],
    ["Old: Wells collect gas from", "soon", "“soon” is not a number"],
  ]) {
    await field(app, label).fill(text);
    await expect(app.locator(".cells [aria-invalid=true]")).toHaveValue(text);
    await expect(app.locator(".cells .fault")).toContainText(cause);
    await button(app, "Undo").click();
  }
  await field(app, "Old: Wells collect gas from").fill("soon");
  await app.reload();
  await expect(field(app, "Old: Wells collect gas from")).toHaveValue("soon");
});

test("a cell's streams follow its total, and can be edited", async ({ app }) => {
  await openCells(app);
  await cell(app, 15, 2).click();
  await app.keyboard.type("300000");
  await button(app, "Closed: More settings").click();
  await cell(app, 1, 2, "Waste by stream").click();
  await app.keyboard.type("5000");
  await expect(cell(app, 16, 2)).toHaveText("125,000");
  expect((await savedProject(app)).cells[1].waste.slice(0, 2)).toEqual([
    { year: 2010, tonnes: { household: 240_000, industrial: 60_000 } },
    { year: 2011, tonnes: { household: 120_000, industrial: 5000 } },
  ]);
});

test("the waste CSV imports again as the same cells", async ({ app }) => {
  await openCells(app);
  const buffer = await downloaded(app, button(app, "Download CSV: Waste placed").first());
  await button(app, "Clear all").click();
  await button(app, "Import a file…").click();
  await field(app, "File to import").setInputFiles({ name: "cells.csv", mimeType: "text/csv", buffer });
  await button(app, "Import").click();
  expect((await savedProject(app)).cells).toEqual(CELL_SITE.cells);
});

test("a pasted block with a total goes to the importer, which counts the cells alone", async ({ app }) => {
  await button(app, "Add a cell").click();
  await cell(app, 0, 0).click();
  await paste(app, "Year\tEast (t)\tWest (t)\tTotal (t)\n2000\t5000\t\t5000\n2001\t6000\t700\t6700\n2002\t\t900\t900");
  await button(app, "Import").click();
  const { waste, cells } = await savedProject(app);
  expect([waste, cells.map(({ waste }) => waste.map(({ tonnes }) => tonnes))]).toEqual([
    [],
    [
      [5000, 6000],
      [700, 900],
    ],
  ]);
});

test("every later view works on the total", async ({ app }) => {
  await openCells(app);
  await field(app, "Project name").fill("My cells");
  await openView(app, "Emissions");
  await unfold(app, "CO₂e emitted, by cell and year");
  await unfold(app, "Methane balance by year");
  const inYear = async (title) => (await exported(app, title)).find(([year]) => year === "2030").map(Number);
  const [, inAll, ...cells] = await inYear("CO₂e emitted, by cell and year");
  expect(cells.reduce((sum, part) => sum + part)).toBeCloseTo(inAll, 6);
  expect((await inYear("Methane balance by year")).at(-1)).toBeCloseTo(inAll, 6);

  for (const view of ["Gas", "Forecast", "Collection", "Energy and money"]) {
    await openView(app, view);
    await expect(app.locator(".outputs canvas").first()).toBeVisible();
    await expect(app.locator(".outputs .notice.warning")).toHaveCount(0);
  }
  await openView(app, "Sites");
  await field(app, "My cells").check();
  await expect(figure(app, "Waste in place")).toContainText("4,350,000 t in 2026");
  await openView(app, "Report");
  await button(app, "Everything").click();
  for (const title of ["Filling, wells and caps", "Settings of each cell", "Gas by cell", "Emissions by cell"])
    await expect(app.locator(".paper").getByRole("heading", { name: title })).toBeVisible();
  await expect(app.locator(".paper").getByText("Not worked out")).toHaveCount(0);
});

test("a model is fitted to the gas of all the cells, and a link carries them", async ({ page, browser, site }) => {
  await page.goto(site);
  const measured = [2012, 2014, 2016, 2018].map((year, age) => ({ year, methane_t: 2000 - 200 * age }));
  await openProject(page, { ...CELL_SITE, measured });
  await openView(page, "Forecast");
  await button(page, "Adopt this fit").first().click();
  const fitted = await savedProject(page);
  expect(fitted.models).not.toEqual(CELL_SITE.models);
  expect(fitted.cells).toEqual(CELL_SITE.cells);

  await button(page, "Save and share").click();
  const recipient = await browser.newPage();
  await recipient.goto(await field(page, "Share link").inputValue());
  expect(await savedProject(recipient)).toEqual(fitted);
  await recipient.close();
});
