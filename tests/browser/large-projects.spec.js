import { asksBeforeLeaving, name, storedNames } from "./stored.js";
import { button, expect, openProject, savedProject, test } from "./support.js";

function portfolio(count) {
  const site = (_, index) => ({
    name: `Site ${index}`,
    waste: Array.from({ length: 30 }, (_, age) => ({ year: 1990 + age, tonnes: 10_000.5 + index + age })),
  });
  const sites = Array.from({ length: count }, site);
  return { name: "All", waste: sites[0].waste, models: [{ kind: "landgem" }], sites };
}

const attachmentKeys = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("midden").onsuccess = ({ target }) => {
          const request = target.result.transaction("attachments").objectStore("attachments").getAllKeys();
          request.onsuccess = () => resolve(request.result);
        };
      }),
  );

async function save(page, project) {
  await openProject(page, project);
  await expect.poll(() => storedNames(page), { timeout: 60_000 }).toEqual([project.name]);
}

test("20,000 sites of 30 years are saved, and an edit does not write them again", async ({ app }) => {
  test.slow();
  const project = portfolio(20_000);
  await save(app, project);
  const keys = await attachmentKeys(app);
  await name(app).fill("Renamed");
  await app.reload();
  const { name: reopened, sites } = await savedProject(app);
  expect([reopened, sites.length, sites.at(-1)]).toEqual(["Renamed", 20_000, project.sites.at(-1)]);
  expect(await attachmentKeys(app)).toEqual(keys);
});

test("a large project is copied, opened and deleted with its sites", async ({ app }) => {
  await save(app, portfolio(200));
  await button(app, "Projects").click();
  await button(app, "Copy All").click();
  await expect.poll(() => storedNames(app)).toEqual(["All", "All (copy)"]);
  await app.reload();
  await button(app, "Projects").click();
  await button(app, "Delete All").click();
  await button(app, "Delete").click();
  await app.getByRole("button", { name: /^All \(copy\)/ }).click();
  await expect(name(app)).toHaveValue("All (copy)");
  expect((await savedProject(app)).sites).toHaveLength(200);
  expect(await attachmentKeys(app)).toHaveLength(1);
});

test("the first chart does not wait for the sites, and their loss is reported", async ({ app }) => {
  await save(app, portfolio(200));
  await app.addInitScript(() => {
    const request = {};
    indexedDB.open = () => request;
    window.refuse = () => request.onerror();
  });
  await app.reload();
  await expect(app.locator("canvas").first()).toBeVisible();
  await expect(app.getByText("Opening “All”")).toBeVisible();
  await app.evaluate(() => window.refuse());
  await expect(app.getByText("could not be read whole")).toBeVisible();
  await name(app).fill("The rest");
  await expect.poll(() => storedNames(app)).toEqual(["All", "The rest"]);
});

test("without IndexedDB, what fits is saved and what does not is named", async ({ app }) => {
  await app.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await app.reload();
  await save(app, portfolio(200));
  await openProject(app, { ...portfolio(6000), name: "Too large" });
  await expect(app.getByText("“Too large” are not saved")).toBeVisible({ timeout: 60_000 });
  expect(await asksBeforeLeaving(app)).toBe(true);
});
