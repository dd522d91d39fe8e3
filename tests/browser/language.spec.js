// In the pseudo-language every letter of a message is accented, so a plain letter on the page is text that no
// translator would be given. What these tests type is in Greek, for the same reason.
import { REPORTING_SITE } from "./reporting-site.js";
import { readFile } from "node:fs/promises";
import { CELL_SITE } from "./cell-site.js";
import { ENGINEERING_SITE } from "./engineering-site.js";
import { OPTION_SITE } from "./option-site.js";
import { downloaded, expect, openProject as openFile, test, unfoldModels } from "./support.js";

test.use({ locale: "en-XA" });

const ALPHABETS = ["áƀçđéƒğĥíĵķļɱñóþǫŕšţúṽŵẋýž", "ÁƁÇĐÉƑĞĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ"];
const accented = (english) =>
  english.replace(/[a-z]/gi, (letter) => ALPHABETS[Number(letter < "a")][parseInt(letter, 36) - 10]);
const button = (page, name) => page.getByRole("button", { name: accented(name), exact: true });
const field = (page, name) => page.getByLabel(accented(name), { exact: true });
const openView = (page, name) => page.getByRole("tab", { name: accented(name), exact: true }).click();

/** The browser writes the time of a save, and a very small number has an exponent. */
const NOT_OURS = /\b[AP]M\b|\de[-−+]?\d/g;

/** Every text that a person can see or hear, and what was drawn on a canvas since the last call. */
function shownTexts(root) {
  const texts = window.drawnTexts.splice(0);
  for (const element of root.getRootNode().querySelectorAll(":not(script, style, noscript, textarea)")) {
    // The browser names the countries and the currencies.
    if (element.matches(".country option:not(:first-child), .currency option")) continue;
    // Each language is listed under its own name.
    if (element.matches(".language option, .language span")) continue;
    // References, and the report's country.
    if (element.closest('[translate="no"]')) continue;
    for (const node of element.childNodes) if (node.nodeType === Node.TEXT_NODE) texts.push(node.data);
    for (const name of ["aria-label", "aria-valuetext", "title", "placeholder", "alt", "label"]) {
      texts.push(element.getAttribute(name) ?? "");
    }
  }
  return [...new Set(texts)];
}

/** The texts with a plain letter in them, apart from the user's `own`. */
function untranslated(texts, own = []) {
  const ours = (text) => own.reduce((rest, data) => rest.replaceAll(data, ""), text).replace(NOT_OURS, "");
  return texts.filter((text) => /[a-z]/i.test(ours(text)));
}

const nextFrame = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Lets the work finish, opens every fold and checks all that is shown. */
async function check(page, own) {
  const closed = page.locator("details:not([open])");
  do {
    await closed.evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    await nextFrame(page);
    await expect(page.getByRole("progressbar")).toHaveCount(0, { timeout: 60_000 });
    await nextFrame(page);
  } while (await closed.count());
  const texts = await page.locator(".header").evaluate(shownTexts);
  expect(texts).toContain(accented("Save and share"));
  expect.soft(untranslated(texts, own)).toEqual([]);
}

async function checkEveryView(page, own) {
  const tabs = await page.getByRole("tab").all();
  expect(tabs.length).toBeGreaterThanOrEqual(8);
  for (const tab of tabs) {
    await tab.click();
    await check(page, own);
  }
}

const openProject = (page, project) => openFile(page, project, "χώρος.json");

const years = (first, count, row) => Array.from({ length: count }, (_, age) => ({ year: first + age, ...row(age) }));
const WASTE = years(2000, 20, () => ({ tonnes: 200_000 }));

test.beforeEach(({ app }) =>
  app.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawnTexts = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.drawnTexts.push(text);
      fillText.call(this, text, ...place);
    };
  }),
);

test("the charts' own text is caught as it is drawn", async ({ app }) => {
  await openView(app, "Gas");
  await expect.poll(() => app.evaluate(() => window.drawnTexts)).toContain(accented("Year"));
});

test("plain text in the page, in a label or on a canvas is noticed", async ({ app }) => {
  await app.locator(".header").evaluate((header) => {
    header.append("Text");
    header.title = "Title";
    document.createElement("canvas").getContext("2d").fillText("Drawn", 0, 0);
  });
  const found = untranslated(await app.locator(".header").evaluate(shownTexts));
  expect(found).toEqual(expect.arrayContaining(["Text", "Title", "Drawn"]));
});

for (const example of ["china", "chunga", "ambt_delden", "bisasar"]) {
  test(`every view of the ${example} example is translated`, async ({ app }) => {
    const project = JSON.parse(await readFile(`src/project/examples/${example}.json`, "utf8"));
    await openProject(app, { ...project, name: "Χώρος", notes: "Σημειώσεις" });
    await expect(field(app, "Project name")).toHaveValue("Χώρος");
    await checkEveryView(app, project.models.map((model) => model.label).filter(Boolean));
  });
}

test("the pressure test, the cycle and the well's drawing are translated", async ({ app }) => {
  await openProject(app, ENGINEERING_SITE);
  await expect(field(app, "Project name")).toHaveValue("Χώρος");
  for (const view of ["Forecast", "Collection", "Energy and money"]) {
    await openView(app, view);
    await check(app);
  }
});

test("options with every action, and the site's own diversion, are translated", async ({ app }) => {
  await openProject(app, { ...OPTION_SITE, name: "Χώρος" });
  await expect(field(app, "Project name")).toHaveValue("Χώρος");
  const names = [...OPTION_SITE.cells, ...OPTION_SITE.scenarios].map(({ name }) => name);
  for (const view of ["Options", "Site"]) {
    await openView(app, view);
    await check(app, names);
  }
});

test("a site with measurements, scenarios and other sites is translated, in US units", async ({ app }) => {
  await openProject(app, {
    name: "Χώρος",
    units: "us",
    waste: WASTE,
    models: [{ kind: "ipcc" }, { kind: "landgem", label: "Δεύτερο" }],
    bioreactor: { start_year: 2010 },
    measured: years(2012, 6, (age) => ({ methane_t: 4000 + 150 * age })),
    compounds: [{ name: "Ένωση", ppmv: 3, molecular_weight: 80 }],
    scenarios: [{ name: "Σενάριο" }],
    sites: [
      ...["Βόρειος", "Νότιος", "Δυτικός"].map((name, index) => ({
        name,
        waste: WASTE,
        measured: years(2012 + index, 3, (age) => ({ methane_t: 3000 + 400 * index + 100 * age })),
      })),
      { name: "Λάθος", waste: [{ year: 2000, tonnes: -1 }] },
    ],
  });
  await expect(field(app, "Project name")).toHaveValue("Χώρος");
  await expect(app.locator(".outputs")).not.toHaveClass(/stale/);
  await checkEveryView(app);
});

test("a site with cells is translated", async ({ app }) => {
  const names = ["Παλιό", "Κλειστό", "Ενεργό"];
  const cells = CELL_SITE.cells.map((cell, index) => ({ ...cell, name: names[index] }));
  await openProject(app, { ...CELL_SITE, name: "Χώρος", cells });
  await app.locator(".cell-line button").nth(1).click();
  await checkEveryView(app);
});

test("every kind of model is translated, with its charts and exports", async ({ app }) => {
  await field(app, "Project name").fill("Χώρος");
  await openView(app, "Gas");
  await unfoldModels(app);
  const ticks = await app.locator(".models").getByRole("checkbox").all();
  for (const half of [0, 1]) {
    for (const [index, tick] of ticks.entries()) await tick.setChecked(index === 0 || index % 2 === half);
    await expect(app.locator(".outputs")).not.toHaveClass(/stale/);
    await check(app);
  }
  await field(app, "Way to work out L₀").selectOption("formula");
  await check(app);
  await openView(app, "Site");
  await check(app);
  await field(app, "Way to estimate the history").selectOption("in_place");
  await check(app);
  for (const control of await app.locator("button.export", { hasText: accented("CSV") }).all()) {
    const lines = (await downloaded(app, control)).toString().split("\r\n");
    expect(lines[0]).toMatch(/\p{L}/u);
    expect.soft(untranslated(lines.slice(0, 1))).toEqual([]);
  }
});

test("the quick start's reasons are translated", async ({ app }) => {
  await field(app, "Project name").fill("Χώρος");
  for (const [label, text] of [
    ["Opening year", "2005"],
    ["Closing year", "2035"],
    ["Waste per day", "400"],
  ]) {
    await field(app, label).fill(text);
  }
  await field(app, "Climate").selectOption("tropical_dry");
  await field(app, "Kind of site").selectOption("unmanaged_deep");
  await field(app, "Country").selectOption("CN");
  await expect(app.locator(".quick > .hint")).toBeVisible();
  await check(app);
});

test("faults and dialogs are translated", async ({ app }) => {
  await field(app, "Project name").fill("Χώρος");
  await field(app, "Opening year").fill("σύντομα");
  for (const [row, typed] of ["1,234", "-5", "πολύ"].entries()) {
    await app.getByRole("grid").first().locator("tbody tr").nth(row).locator("td").nth(1).click();
    await app.keyboard.type(typed);
  }
  await expect(app.locator(".fault")).toHaveCount(4);
  await check(app);
  for (const opener of ["Projects", "Save and share", "Import a file…"]) {
    await button(app, opener).click();
    await expect(app.getByRole("dialog")).toBeVisible();
    await check(app);
    await app.keyboard.press("Escape");
  }
});

test("an import's questions and notes are translated", async ({ app }) => {
  const headings = ["date", "load_type", "load_weight", "dropoff_site"];
  const rows = [
    "2021-01-04,Α,20000,Βόρειος",
    "2021-06-05,Β,4000,Βόρειος",
    "2021-06-05,Α,,Βόρειος",
    "2021-06-06,Α,9,Νότιος",
  ];
  const buffer = Buffer.from([headings.join(), ...rows].join("\n"));
  await field(app, "Project name").fill("Χώρος");
  await button(app, "Import a file…").click();
  await field(app, "File to import").setInputFiles({ name: "πίνακας.csv", mimeType: "text/plain", buffer });
  await expect(button(app, "Import")).toBeDisabled();
  const own = [...headings, ".csv", "UTF-8"];
  for (const [question, answer] of [
    [`${accented("Rows by")} dropoff_site`, "Βόρειος"],
    [accented("Unit"), "kg"],
  ]) {
    const list = app.getByLabel(question, { exact: true });
    await expect(list).toBeVisible();
    await check(app, own);
    await list.selectOption(answer);
  }
  await expect(button(app, "Import")).toBeEnabled();
  await check(app, own);
});

test("every rule, and each kind of report", async ({ app }) => {
  await openProject(app, REPORTING_SITE);
  await openView(app, "Emissions");
  await check(app);
  await openView(app, "Report");
  for (const preset of ["For a permit", "For a lender", "For a council", "Everything"]) {
    await button(app, preset).click();
    await expect(button(app, "Print or save as PDF")).toBeEnabled({ timeout: 60_000 });
    await check(app);
  }
});
