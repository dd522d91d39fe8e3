import { button, cell, expect, field, paste, savedProject, test, unfold } from "./support.js";

test.beforeEach(async ({ app }) => {
  await button(app, "Projects").click();
  await button(app, "New project").click();
  await cell(app, 0, 0).click();
});

const waste = async (page) => (await savedProject(page)).waste.map(({ year, tonnes }) => [year, tonnes]);
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("Tab and Enter move as in a spreadsheet, and numbers are taken as typed", async ({ app }) => {
  await app.keyboard.type("2000");
  await press(app, "Tab");
  await app.keyboard.type("1,234.5\n2001");
  await press(app, "Tab");
  await app.keyboard.type("1 234,5");
  await press(app, "ArrowDown");
  await app.keyboard.type("31\n");
  await expect(cell(app, 2, 2)).toHaveText("2,500");
  expect(await waste(app)).toEqual([
    [2000, 1234.5],
    [2001, 1234.5],
    [2002, 31],
  ]);
});

test("a number with two readings is asked about once", async ({ app }) => {
  await paste(app, "2000\t49.505\n2001\t51.974");
  await expect(cell(app, 1, 1)).toHaveAttribute("aria-invalid", "true");
  await button(app, "49505").click();
  expect(await waste(app)).toEqual([
    [2000, 49505],
    [2001, 51974],
  ]);
});

test("a range is filled down, copied, pasted, undone and redone", async ({ app }) => {
  await paste(app, "2000\t7");
  await press(app, "Shift+ArrowDown", "Shift+ArrowDown", "Control+d");
  await cell(app, 0, 1).click();
  await app.keyboard.type("123");
  await press(app, "Shift+ArrowDown", "Control+c", "Control+ArrowDown", "ArrowDown", "Control+v");
  await expect(cell(app, 4, 2)).toHaveText("267");
  await press(app, "Control+z", "Control+z");
  await expect(cell(app, 2, 2)).toHaveText("21");
  await press(app, "Control+y");
  expect(await waste(app)).toEqual([
    [2000, 123],
    [2001, 7],
    [2002, 7],
  ]);
});

test("F2 edits a value, Escape puts it back, and then Tab leaves the table", async ({ app }) => {
  await paste(app, "2000\t12000\n2001\t5");
  await cell(app, 0, 1).click();
  await press(app, "F2", "ArrowLeft", "9");
  await expect(cell(app, 0, 2)).toHaveText("120,090");
  await press(app, "Escape");
  await expect(cell(app, 0, 2)).toHaveText("12,000");
  await press(app, "Escape", "Tab");
  await expect(app.getByRole("grid").locator(":focus")).toHaveCount(0);
});

test("faults are marked in place with their cause, and nothing typed is lost", async ({ app }) => {
  await paste(app, "2000\t-5\n2001\tlots\n2001\t3");
  for (const text of [
    "Waste, 2000: Waste cannot be negative",
    "Waste, 2001: “lots” is not a number",
    "Year, row 3: 2001 is listed twice",
  ]) {
    await expect(app.locator(".grid").getByText(text)).toBeVisible();
  }
  await app.reload();
  await expect(cell(app, 1, 1)).toHaveText("lots");
});

test("years and stream columns are added and removed", async ({ app }) => {
  await paste(app, "2000\t1\n2001\t2");
  await unfold(app, "Waste by stream");
  await field(app, "Add or remove a stream column").selectOption("sludge");
  await button(app, "Add year").click();
  await press(app, "ArrowRight", "4");
  await cell(app, 0, 0).click();
  await button(app, "Remove").click();
  expect(await waste(app)).toEqual([
    [2001, 2],
    [2002, { sludge: 4 }],
  ]);
});

test("discarding a typo brings back the earlier value, not the typo's first digits", async ({ app }) => {
  await paste(app, "2000\t100000");
  await cell(app, 0, 1).click();
  await app.keyboard.type("5O000\n");
  await button(app, "Discard that entry").click();
  expect(await waste(app)).toEqual([[2000, 100000]]);
});
