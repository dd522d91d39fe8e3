import { name, storedNames } from "./stored.js";
import { button, cell, expect, test } from "./support.js";

/** Makes three undo steps in `page`, and then renames the project in another tab. */
async function changeInOtherTab(page, context, site) {
  await page.goto(site);
  await name(page).fill("Shared");
  for (const row of [0, 1]) {
    await cell(page, row, 1).click();
    await page.keyboard.type("7\n");
  }
  await button(page, "Projects").click();
  await page.keyboard.press("Escape");
  const other = await context.newPage();
  await other.goto(site);
  await expect(name(other)).toHaveValue("Shared");
  await name(other).fill("Second");
  await expect(page.getByText("This project was changed in another tab")).toBeVisible();
  return other;
}

/** Opening the list of projects saves whatever is waiting. */
async function undoAndSave(page) {
  await page.keyboard.press("Control+z");
  await button(page, "Projects").click();
  await page.keyboard.press("Escape");
}

test("two tabs never overwrite each other, and undo stays in the one copy", async ({ page, context, site }) => {
  const other = await changeInOtherTab(page, context, site);
  await name(page).fill("First");
  await expect.poll(() => storedNames(page)).toEqual(["First (copy)", "Second"]);
  for (let step = 0; step < 3; step += 1) {
    await undoAndSave(page);
    expect(await storedNames(page)).toEqual(["Second", "Shared (copy)"]);
  }
  await expect(cell(page, 0, 1)).not.toHaveText("7");
  await other.reload();
  await expect(name(other)).toHaveValue("Second");
  await expect(cell(other, 0, 1)).toHaveText("7");
});

test("undo after showing the other tab's version leaves that version alone", async ({ page, context, site }) => {
  await changeInOtherTab(page, context, site);
  await button(page, "Show their version").click();
  await expect(name(page)).toHaveValue("Second");
  await expect(page.getByText("This project was changed in another tab")).toHaveCount(0);
  await undoAndSave(page);
  await expect(name(page)).toHaveValue("Second");
  expect(await storedNames(page)).toEqual(["Second"]);
});
