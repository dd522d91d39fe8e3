import { writeFile } from "node:fs/promises";
import { extractText, getDocumentProxy } from "unpdf";
import { settled } from "./clipped.js";
import { SITES, openSite } from "./report-sites.js";
import { button, downloaded, expect, field, openExample, openView, savedProject, test, unfold } from "./support.js";

const [PERMIT, LENDER, COUNCIL] = ["For a permit", "For a lender", "For a council"];
const HINTS = /If this is empty|\bEnter |enter your own|in the \w+ view|under (Risks|Performance|Already)|Zambia's/;
/** The width of the text on each kind of paper, in CSS pixels. */
const PAPERS = { A4: 680, Letter: 702 };

async function finished(page) {
  await expect(button(page, "Print or save as PDF")).toBeEnabled({ timeout: 60_000 });
  await expect(page.locator(".paper .references")).toBeVisible();
}

async function choose(page, preset) {
  await button(page, preset).click();
  await expect(button(page, preset)).toHaveAttribute("aria-pressed", "true");
  await finished(page);
}

async function show(page, site) {
  await openSite(page, site);
  await expect(field(page, "Project name")).toHaveValue(site.name);
  await openView(page, "Report");
  await finished(page);
}

/** Prints, and keeps the file with the test's results. */
async function print(page, format, name) {
  const bytes = await page.pdf({ format });
  await writeFile(test.info().outputPath(`${name} ${format}.pdf`), bytes);
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const { text } = await extractText(pdf);
  return { pdf, pages: text.map((page) => page.normalize("NFKC").replace(/\s+/g, " ")) };
}

/** What reaches past the edge of the paper. */
async function cutOff(page, format) {
  const size = page.viewportSize();
  await page.setViewportSize({ width: PAPERS[format], height: 900 });
  await page.emulateMedia({ media: "print" });
  const found = await page.evaluate(() =>
    [...document.querySelectorAll(".paper table, .paper canvas")]
      .filter((part) => part.getBoundingClientRect().right > innerWidth + 1)
      .map((part) => part.textContent.slice(0, 80)),
  );
  await page.emulateMedia({ media: null });
  await page.setViewportSize(size);
  return found;
}

for (const [key, preset, onFirstPage, inside] of [
  ["permit", PERMIT, ["United States", "1985–2042", "From 2005", "Tier 1 gives"], ["Sulphur dioxide", "Benzene"]],
  ["cells", PERMIT, ["1995–2040", "Cells: 2 of 3", "NMOC"], ["Settings of each cell", "Results by year"]],
  [
    "metered",
    LENDER,
    ["Mexico", "2021", "the chance of a loss is", "Expect to collect about", "US prices"],
    ["Cash flow by year", "With inflation", "NPV, low case", "Forecast by year", "matters most", "Discount rate"],
  ],
  ["city", COUNCIL, ["Kenya", "No wells", "No final cap", "“Both” avoids most"], ["Cost of each tonne avoided"]],
  ["dump", COUNCIL, ["2005–2035", "“Wells and a flare” avoids", "Likely loses"], ["Capital cost"]],
]) {
  test(`the ${key} site opens on “${preset}”, with its answer on page 1`, async ({ app }) => {
    const site = SITES[key];
    await show(app, site);
    await expect(button(app, preset)).toHaveAttribute("aria-pressed", "true");
    const { pages } = await print(app, "A4", key);
    expect(pages.length).toBeLessThanOrEqual(8);
    for (const text of [...onFirstPage, "Prepared by", "What was assumed", "The gas is 50 % methane", "Contents"]) {
      expect(pages[0]).toContain(text);
    }
    // The footer comes first in a page's text.
    pages.forEach((page, index) => expect(page).toMatch(new RegExp(`^${index + 1} / ${pages.length} ?${site.name}`)));
    expect(pages[0]).not.toContain("Go to the");
    const paper = app.locator(".paper");
    for (const text of inside) await expect(paper).toContainText(text);
    await expect(paper).not.toContainText(HINTS);
    const years = await paper.locator("tbody th").allTextContents();
    expect(years.filter((year) => Number(year) > 2070)).toEqual([]);
  });
}

for (const preset of [PERMIT, LENDER, COUNCIL]) {
  test(`“${preset}” fits the largest ordinary site in 10 pages, in every language`, async ({ app }) => {
    test.slow();
    await show(app, SITES.largest);
    await choose(app, preset);
    await expect(app.locator(".paper")).not.toContainText(HINTS);
    for (const tag of ["en", "es", "fr", "pt", "zh"]) {
      await app.locator(".language select").selectOption(tag);
      await expect(app.locator("html")).toHaveAttribute("lang", tag);
      await settled(app);
      await expect(app.locator(".paper .references")).toBeVisible();
      expect.soft(await cutOff(app, "A4"), tag).toEqual([]);
      for (const format of Object.keys(PAPERS)) {
        expect.soft((await print(app, format, tag)).pages.length, `${tag} on ${format}`).toBeLessThanOrEqual(10);
      }
    }
  });
}

test("the contents are numbered, and link to their sections on screen and in the PDF", async ({ app }) => {
  await show(app, SITES.permit);
  const links = app.getByRole("navigation", { name: "Contents" }).getByRole("link");
  const entries = (await links.allTextContents()).map((entry) => entry.trim());
  expect(entries).toEqual(await app.locator(".paper .chapter h2").allTextContents());
  expect(entries).toEqual(
    expect.arrayContaining(
      ["1 Inputs", "3.2 US NMOC tiers", "References"].map((entry) => expect.stringContaining(entry)),
    ),
  );
  await links.last().click();
  await expect(app.getByRole("heading", { name: "References" })).toBeInViewport();

  const { pdf, pages } = await print(app, "Letter", "permit");
  const targets = (await (await pdf.getPage(1)).getAnnotations()).map((link) => link.dest);
  expect(new Set(targets).size).toBe(entries.length);
  const [place] = await pdf.getDestination(targets.at(-1));
  expect(pages[await pdf.getPageIndex(place)]).toContain("References");
});

test("the references are those that the report cites, in full", async ({ app }) => {
  await show(app, SITES.permit);
  const list = app.locator(".references");
  await expect(list.getByRole("listitem").first()).toHaveText(
    /^Alexander, A\., Burklin, C\. and Singleton, A\. \(2005\)\. Landfill Gas Emissions Model .* US Environmental Protection/,
  );
  await expect(app.locator(".paper .methods")).toContainText("Default [1]");
  await expect(list).toContainText("40 CFR part 60");
  await expect(list).not.toContainText(/Sipatela|LFGcost/);
  await choose(app, LENDER);
  await expect(list).toContainText("Sipatela, P. (2017). Evaluation of Theoretical Models");
  await expect(list).not.toContainText("40 CFR part 60");
  await expect(app.locator(".paper")).toContainText("No price is given, so there is no verdict.");
  await expect(app.locator(".paper")).not.toContainText(HINTS);
  await print(app, "Letter", "no price");
});

test("a view that was never used is left out until it is ticked", async ({ app }) => {
  await show(app, SITES.permit);
  await choose(app, "Everything");
  const chapters = app.locator(".paper .chapter-title");
  await expect(chapters).toHaveText([/Inputs/, /Gas/, /Emissions/, /Methods/, /References/]);
  await unfold(app, "Contents of the report");
  await expect(field(app, "Options")).toBeDisabled();
  await field(app, "Collection").check();
  await field(app, "Emissions").uncheck();
  await expect(chapters).toHaveText([/Inputs/, /Gas/, /Collection/, /Methods/, /References/]);
  await expect(app.locator(".paper")).not.toContainText("Tier 1");
});

test("who prepared it, for whom, and the notes are printed as typed and kept in the project", async ({ app }) => {
  await openView(app, "Report");
  const typed = { prepared_by: "<b>Waste unit</b>", prepared_for: "The council", notes: "From the weighbridge" };
  await field(app, "Prepared by").fill(typed.prepared_by);
  await field(app, "Prepared for").fill(typed.prepared_for);
  await field(app, "Notes").fill(typed.notes);
  for (const text of [...Object.values(typed), /Midden \d+\.\d+\.\d+/, /\d{4}-\d\d-\d\d/]) {
    await expect(app.locator(".paper .front")).toContainText(text);
  }
  expect(await savedProject(app)).toMatchObject(typed);
});

test("every part, with every table, prints with nothing cut off", async ({ app }) => {
  await openExample(app, "Chunga");
  await openView(app, "Report");
  await choose(app, "Everything");
  await unfold(app, "Contents of the report");
  for (const part of ["Forecast", "Collection", "Energy and money"]) await field(app, part).check();
  await finished(app);
  await print(app, "A4", "everything");
  await field(app, "Every detailed table").check();
  await expect(app.getByRole("heading", { name: /^Pollutants generated, by year/ }).first()).toBeVisible();
  expect(await cutOff(app, "A4")).toEqual([]);
});

test("the workbook's waste imports again unchanged", async ({ app }) => {
  await openExample(app, "Chunga");
  await openView(app, "Report");
  const workbook = await downloaded(app, app.getByRole("button", { name: "Export Excel workbook" }));
  const { waste } = await app.evaluate(
    (bytes) => window.midden.readWaste(Uint8Array.from(bytes), "site.xlsx"),
    [...workbook],
  );
  expect([waste.length, waste[0], waste[25]]).toEqual([
    26,
    { year: 2007, tonnes: 49505 },
    { year: 2032, tonnes: 177197 },
  ]);
});
