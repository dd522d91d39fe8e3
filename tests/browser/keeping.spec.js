import {
  button,
  cell,
  downloaded,
  expect,
  field,
  figure,
  openProject,
  openView,
  savedProject,
  test,
} from "./support.js";
import { name, storedNames } from "./stored.js";

test("work survives a reload, even one straight after typing", async ({ app }) => {
  await cell(app, 0, 1).click();
  await app.keyboard.type("777");
  await app.reload();
  await expect(cell(app, 0, 1)).toHaveText("777");
});

test("saved projects are copied, renamed, opened and deleted", async ({ app }) => {
  await name(app).fill("<b>x</b>");
  await button(app, "Projects").click();
  await button(app, "Copy <b>x</b>").click();
  await button(app, "Rename <b>x</b> (copy)").click();
  await field(app, "New name").fill("=1+1");
  await field(app, "New name").press("Enter");
  await button(app, "Delete <b>x</b>").click();
  await button(app, "Delete").click();
  await app.getByRole("button", { name: /^=1\+1/ }).click();
  await expect(name(app)).toHaveValue("=1+1");
  expect(await storedNames(app)).toEqual(["=1+1"]);
});

test("a damaged autosave is kept and offered for download", async ({ app }) => {
  const damaged = '{"revision":"a","project":{"waste":[{"ye';
  await app.evaluate(
    (text) => Object.assign(localStorage, { "midden.project.bad": text, "midden.last": "bad" }),
    damaged,
  );
  await app.reload();
  expect(String(await downloaded(app, button(app, "Download it")))).toBe(damaged);
  await name(app).fill("Carrying on");
  await button(app, "Projects").click();
  await expect(app.getByText("Cannot be read")).toBeVisible();
  expect(await app.evaluate(() => localStorage["midden.project.bad"])).toBe(damaged);
});

for (const [state, sabotage] of Object.entries({
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
})) {
  test(`${state} storage gives a warning and the page keeps working`, async ({ app }) => {
    await app.addInitScript(sabotage);
    await app.reload();
    await name(app).fill("Unsaved");
    expect(JSON.parse(await downloaded(app, button(app, "Save project file"))).name).toBe("Unsaved");
  });
}

test("a share link carries the project and reaches no server", async ({ page, browser, site }) => {
  await page.goto(site);
  await name(page).fill("<b>x</b> Süd");
  const project = await savedProject(page);
  await button(page, "Save and share").click();
  const link = await field(page, "Share link").inputValue();

  const recipient = await browser.newPage();
  const requests = [];
  recipient.on("request", (request) => requests.push(request.url().split("#")[0]));
  await recipient.goto(link);
  expect(await savedProject(recipient)).toEqual(project);
  expect(requests.filter((url) => !url.startsWith(site) || url.includes("project"))).toEqual([]);

  await recipient.goto(link.slice(0, -30));
  await expect(recipient.getByText("it is damaged or was cut short")).toBeVisible();
  await recipient.close();
});

test("a project file opens, and a newer format is refused by name", async ({ app }) => {
  await openProject(app, {
    format: 1,
    name: "Filed",
    waste: [{ year: 2007, tonnes: 49505 }],
    models: [{ kind: "landgem" }],
  });
  await expect(figure(app, "Peak methane")).toContainText("in 2008");
  await openProject(app, { format: 3 });
  await expect(app.getByText("this project is in format 3")).toBeVisible();
  await expect(name(app)).toHaveValue("Filed");
});

test("CSV can be written with decimal commas", async ({ app }) => {
  await cell(app, 0, 1).click();
  await app.keyboard.type("10.5");
  await button(app, "Save and share").click();
  await app.getByLabel("decimal commas").check();
  await app.keyboard.press("Escape");
  expect(String(await downloaded(app, button(app, "Download CSV: Waste placed").first()))).toMatch(
    /^\ufeffYear;Waste \(t\)\r\n1993;10,5\r\n/,
  );
});

test("a project file saved again by a Windows editor opens, with a warning if its code page is unmarked", async ({
  app,
}) => {
  const text = JSON.stringify({ name: "São João", waste: [{ year: 2000, tonnes: 5 }], models: [{ kind: "landgem" }] });
  for (const [buffer, warnings] of [
    [Buffer.from(`\ufeff${text}`, "utf16le"), 0],
    [Buffer.from(text, "latin1"), 1],
  ]) {
    await button(app, "Projects").click();
    await field(app, "Project file").setInputFiles({ name: "site.json", mimeType: "application/json", buffer });
    await expect(field(app, "Project name")).toHaveValue("São João");
    await expect(app.getByText("The file is not UTF-8")).toHaveCount(warnings);
  }
});

test("a file with a misspelt key is refused, and one with a bad value opens to be mended", async ({ app }) => {
  const site = { name: "Edited", waste: [{ year: 2000, tonnes: 5 }], models: [{ kind: "landgem" }] };
  for (const [change, place] of [
    [{ oxydation: 0.2 }, "oxydation"],
    [{ models: [{ kind: "landgen" }] }, "models[0].kind"],
    [{ plant: { well: 3 }, oxidation: 7 }, "plant.well"],
  ]) {
    await openProject(app, { ...site, ...change });
    await expect(app.getByText("was not opened")).toContainText(`At ${place}: unknown`);
    await expect(name(app)).not.toHaveValue("Edited");
  }
  await openProject(app, { ...site, methane_fraction: 7 });
  await openView(app, "Gas");
  await expect(field(app, "Methane in the gas")).toHaveAttribute("aria-invalid", "true");
  await field(app, "Methane in the gas").fill("50");
  await expect(figure(app, "Peak methane")).toContainText("in 2001");
});
