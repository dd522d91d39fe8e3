import { readFile, truncate, writeFile } from "node:fs/promises";
import { button, cell, expect, field, openView, paste, savedProject, test, unfold } from "./support.js";

const LOADS = `date,load_type,load_weight,dropoff_site
2021-01-04,GARBAGE,20000,CITY LANDFILL
2021-06-05,<b>x</b>,4000,CITY LANDFILL
2021-06-05,GARBAGE,,CITY LANDFILL
2021-06-06,GARBAGE,900,MRF`;

const dialog = (page) => page.getByRole("dialog", { name: "Import" });

async function choose(page, content, name = "table.csv") {
  if (!(await dialog(page).isVisible())) await button(page, "Import a file…").click();
  await field(page, "File to import").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

async function accept(page) {
  await button(page, "Import").click();
  await expect(dialog(page)).toBeHidden();
  return savedProject(page);
}

test("questions are answered in the preview, and the import can be undone", async ({ app }) => {
  const before = await savedProject(app);
  await choose(app, LOADS);
  await expect(dialog(app)).toContainText("2 questions need an answer");
  await expect(button(app, "Import")).toBeDisabled();
  await field(app, "Rows by dropoff_site").focus();
  await field(app, "Rows by dropoff_site").selectOption("CITY LANDFILL");
  await expect(field(app, "Unit")).toHaveAccessibleDescription(/Which unit is it/);
  await expect(field(app, "Rows by dropoff_site")).toBeFocused();
  await field(app, "Unit").selectOption("kg");
  await expect(dialog(app)).toContainText("2021 is a part year");
  await expect(dialog(app)).toContainText("1 blank amount (row 4)");
  await expect(dialog(app)).toContainText("No stream fits “<b>x</b>”");
  await unfold(app, "Streams");
  await field(app, "<b>x</b>").selectOption("sludge");
  await expect(
    dialog(app)
      .getByRole("columnheader", { name: /Sludge/ })
      .first(),
  ).toBeVisible();
  expect((await accept(app)).waste).toEqual([{ year: 2021, tonnes: { mixed: 20, sludge: 4 } }]);
  await button(app, "Undo").click();
  expect(await savedProject(app)).toEqual(before);
});

test("a sheet and a row are picked from a workbook, and another sheet starts afresh", async ({ app }) => {
  await choose(app, await readFile("tests/import/files/statistics.xls"), "statistics.xls");
  await field(app, "Sheet").selectOption("Data");
  await field(app, "Rows by GEO(L)/TIME").selectOption("Nordland");
  await field(app, "People served").fill("many");
  await app.keyboard.press("Tab");
  await expect(field(app, "People served")).toHaveAccessibleDescription(/must be a number/);
  await field(app, "Sheet").selectOption("Data2");
  await expect(field(app, "People served")).toBeHidden();
  await field(app, "Rows by GEO(L)/TIME").selectOption("Nordland");
  await expect(field(app, "Unit")).toHaveValue("thousand_tonnes");
  expect((await accept(app)).waste[0]).toEqual({ year: 1995, tonnes: 1_100_000 });
});

test("several columns can be ticked and added", async ({ app }) => {
  await choose(app, "Year,A (t),B (t),C (t)\n2020,1,2,4");
  await field(app, "Amounts").selectOption({ label: "Several…" });
  await field(app, "A (t)").check();
  await field(app, "C (t)").check();
  expect((await accept(app)).waste).toEqual([{ year: 2020, tonnes: 5 }]);
});

test("a dropped file and a pasted table open the dialog", async ({ app }) => {
  const dataTransfer = await app.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["year;tonnes\n1999;7,5"], "dropped.csv"));
    return data;
  });
  await app.locator(".header").dispatchEvent("drop", { dataTransfer });
  await expect(dialog(app)).toContainText("Ready: 1 year of waste");
  await paste(app, "Año\tToneladas\n2001\t10\n2002\t20\n");
  await expect(dialog(app)).toContainText("Ready: 2 years of waste");
  await button(app, "Import").press("Enter");
  await expect(cell(app, 1, 0)).toHaveText("2002");
});

test("a faulty or oversized file leaves the project as it was", async ({ app }, testInfo) => {
  const before = await savedProject(app);
  await choose(app, "year,tonnes\n2020,-5");
  await expect(dialog(app).getByRole("alert")).toContainText("table.csv, row 2");
  await expect(button(app, "Import")).toBeDisabled();
  const huge = testInfo.outputPath("huge.csv");
  await writeFile(huge, "");
  await truncate(huge, 201_000_000);
  await field(app, "File to import").setInputFiles(huge);
  await expect(dialog(app).getByRole("alert")).toContainText("the limit is 200 MB");
  await app.keyboard.press("Escape");
  expect(await savedProject(app)).toEqual(before);
});

test("a long reading shows its progress and can be cancelled", async ({ app }) => {
  await choose(app, "date,tonnes\n" + "4 May 2020,1\n5 May 2020,1\n".repeat(900_000));
  await expect(dialog(app).getByRole("progressbar")).toBeVisible();
  await button(app, "Cancel").click();
  await expect(button(app, "Choose a file…")).toBeFocused();
  await choose(app, "year,tonnes\n2020,5");
  expect((await accept(app)).waste).toEqual([{ year: 2020, tonnes: 5 }]);
});

test("measured gas becomes tonnes of methane", async ({ app }) => {
  await choose(app, "Year,LFG (mmscfd),CH4 %\n2005,2,50");
  await field(app, "Import as").selectOption("Measured gas");
  await expect(dialog(app)).toContainText("Ready: 1 year of measured gas");
  const [measured] = (await accept(app)).measured;
  expect(measured.methane_t).toBeCloseTo(1e6 * 365 * 0.0423 * 0.00045359237, 6);
});

test("one file gives many sites", async ({ app }) => {
  await openView(app, "Sites");
  await button(app, "Import sites…").click();
  await choose(app, "k;0.04;0.02\n2007;863000;123285,5");
  await field(app, "Unit").selectOption("tonnes");
  expect((await accept(app)).sites).toEqual([
    { name: "Column 2", waste: [{ year: 2007, tonnes: 863000 }] },
    { name: "Column 3", waste: [{ year: 2007, tonnes: 123285.5 }] },
  ]);
});

test("the reading is stated, its cells are marked, and a year shows its rows", async ({ app }) => {
  await choose(app, "Intake (1000 t)\nYear,Haulier,Waste\n2019,Ash,1.5\n2019,Birch,2\n2020,Ash,4");
  await expect(dialog(app)).toContainText("“Waste” are read as Tonnes (1,000 kg) × 1,000, and dated by “Year”");
  await expect(dialog(app).locator(".cited")).toHaveText([/Unit.*Intake/, /Date.*Year/, /Amount.*Waste/]);
  await field(app, "Show the rows of a year").selectOption("2019");
  const rows = dialog(app).locator("table", { hasText: "In the file" }).locator("tbody tr");
  await expect(rows).toHaveText([/3.*1,500.*Ash/, /4.*2,000.*Birch/]);
});

test("a file for each year makes one history, and a choice does not read them again", async ({ app }) => {
  await app.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.filesSent = 0;
    Worker.prototype.postMessage = function (message) {
      window.filesSent += message.job.file ? 1 : 0;
      post.call(this, message);
    };
  });
  await button(app, "Import a file…").click();
  const file = (year, tons) => ({
    name: `${year}.csv`,
    mimeType: "text/csv",
    buffer: Buffer.from(`Material,Tons\nMixed,${tons}`),
  });
  await field(app, "File to import").setInputFiles([file(2019, 5), file(2020, 7)]);
  await field(app, "Unit").selectOption("tonnes");
  expect((await accept(app)).waste).toEqual([
    { year: 2019, tonnes: 5 },
    { year: 2020, tonnes: 7 },
  ]);
  expect(await app.evaluate(() => window.filesSent)).toBe(1);
});

test("one landfill is searched for in a long register, and becomes the project", async ({ app }) => {
  const header = "Landfill Name,Year Opened,Closure Year,Waste in Place (t),Waste in Place Year,Collection System?";
  const rows = Array.from({ length: 2500 }, (_, site) => `Site ${site},2019,2040,${2 * site},2020,No`);
  await choose(app, [header, ...rows].join("\n"));
  await field(app, "Search the list").fill("site 2499");
  await app.keyboard.press("Enter");
  expect(await accept(app)).toMatchObject({
    name: "Site 2499",
    closure_year: 2040,
    wells_from: "never",
    waste: [
      { year: 2019, tonnes: 2499 },
      { year: 2020, tonnes: 2499 },
    ],
  });
});

test("readWaste gives questions, then rows that estimate accepts", async ({ app }) => {
  const read = (choices) =>
    app.evaluate(
      ([text, choices]) => window.midden.readWaste(new TextEncoder().encode(text), "loads.csv", choices),
      [LOADS, choices],
    );
  const first = await read();
  expect(first).toMatchObject({ waste: null, questions: [{ key: "where", column: "dropoff_site" }, { key: "unit" }] });
  const { waste, questions } = await read({ unit: "kg", where: { dropoff_site: first.questions[0].options[0].value } });
  expect([waste, questions]).toEqual([[{ year: 2021, tonnes: 24 }], []]);
  const years = await app.evaluate(
    (waste) => window.midden.estimate({ waste, models: [{ kind: "landgem" }] }).years,
    waste,
  );
  expect(years[0]).toBe(2021);
  await expect(read({ units: "kg" })).rejects.toThrow("choices.units: unknown key");
});
