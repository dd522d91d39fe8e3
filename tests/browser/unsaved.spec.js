import { asksBeforeLeaving, fillStorage, freeStorage, name, storedNames } from "./stored.js";
import { button, downloaded, expect, openProject, test } from "./support.js";

const warning = (page, project) => page.locator(".notice", { hasText: `“${project}” are not saved` });

async function editWhileFull(page, project) {
  await fillStorage(page);
  await name(page).click();
  await name(page).fill(project);
  await expect(warning(page, project)).toBeVisible();
}

async function openAnExample(page) {
  await button(page, "Projects").click();
  await page.locator("dialog .choices button").last().click();
}

test("an edit made while storage is full is saved once there is room", async ({ app }) => {
  await editWhileFull(app, "Late");
  await freeStorage(app);
  await expect(warning(app, "Late")).toHaveCount(0);
  expect(await asksBeforeLeaving(app)).toBe(false);
  await expect(name(app)).toHaveValue("Late");
});

test("leaving asks first while anything is unsaved, and tries once more", async ({ app }) => {
  await editWhileFull(app, "Late");
  await button(warning(app, "Late"), "Dismiss").click();
  await openAnExample(app);
  expect(await asksBeforeLeaving(app)).toBe(true);
  await freeStorage(app);
  await app.reload();
  await expect(name(app)).toHaveValue("Late");
});

test("each unsaved project keeps its own warning, whose button saves that project", async ({ app }) => {
  await editWhileFull(app, "North");
  await openProject(app, { name: "South", waste: [{ year: 2000, tonnes: 5 }], models: [{ kind: "landgem" }] });
  await expect(warning(app, "South")).toBeVisible();
  await openAnExample(app);
  for (const project of ["North", "South"]) {
    const file = await downloaded(app, button(warning(app, project), "Save project file"));
    expect(JSON.parse(file).name).toBe(project);
  }

  await button(app, "Projects").click();
  await button(app, "North Has changes that are not saved").click();
  await expect(name(app)).toHaveValue("North");
  await freeStorage(app);
  await expect.poll(() => storedNames(app)).toEqual(["North", "South"]);
});

test("saving another project leaves the warning of one that does not fit", async ({ app }) => {
  const longName = "Small, and so much smaller once this name is cut short";
  await name(app).fill(longName);
  await expect.poll(() => storedNames(app)).toEqual([longName]);
  await fillStorage(app);
  await openProject(app, { name: "Big", notes: "x".repeat(5000), waste: [], models: [{ kind: "landgem" }] });
  await expect(warning(app, "Big")).toBeVisible();
  await button(app, "Projects").click();
  await app.getByRole("button", { name: /^Small/ }).click();
  await name(app).fill("S");
  await expect.poll(() => storedNames(app)).toEqual(["S"]);
  await expect(warning(app, "Big")).toBeVisible();
});

test("a downloaded file's name keeps the marks of Thai and Hindi", async ({ app }) => {
  await name(app).fill("บ่อขยะ / दिल्ली");
  await button(app, "Save and share").click();
  const [download] = await Promise.all([
    app.waitForEvent("download"),
    app.getByRole("button", { name: "Save project file" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("บ่อขยะ-दिल्ली.midden.json");
});
