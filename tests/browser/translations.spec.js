// The real languages. language.spec.js shows that no text bypasses their catalogues.
import { installAxe, violations } from "./axe.js";
import { speaking } from "./catalogue.js";
import { clippedTexts, expectNothingClipped, settled, watchCanvases } from "./clipped.js";
import { OPTION_SITE } from "./option-site.js";
import { REPORTING_SITE } from "./reporting-site.js";
import { button, cell, downloaded, expect, field, host, openProject, openView, savedProject, test } from "./support.js";

const SITE = {
  name: "Χώρος",
  as_of: 2026,
  waste: [
    { year: 2007, tonnes: { household: 12345.5, food: 1.234, composting_residue: 250 } },
    { year: 2008, tonnes: { household: 13000, food: 2.5, composting_residue: 260 } },
  ],
  models: [{ kind: "landgem", k: 0.045 }],
};

const menu = (page) => page.locator(".language select");

for (const [tag, locale, grouped, rate] of [
  ["es", "es-AR", "13.000", "0,045"],
  ["fr", "fr-FR", "13\u202f000", "0,045"],
  ["pt", "pt-BR", "13.000", "0,045"],
  ["zh", "zh-CN", "13,000", "0.045"],
]) {
  test.describe(`a browser set to ${locale}`, () => {
    test.use({ locale });
    const own = speaking(tag);

    test("gets its own words, numbers and names of countries, and is told who made them", async ({ page, fresh }) => {
      await fresh();
      await expect(page.locator("html")).toHaveAttribute("lang", tag);
      const modelMade = "This translation was made by a language model, and native speakers have not yet reviewed it.";
      await expect(page.getByText(own.say(modelMade))).toBeVisible();
      const germany = new Intl.DisplayNames(tag, { type: "region" }).of("DE");
      await expect(own.field(page, "Country").first().locator("option[value=DE]")).toHaveText(germany);

      await openProject(page, SITE);
      await expect(own.cell(page, 1, 1)).toHaveText(grouped);
      await own.openView(page, "Gas");
      const decay = own.field(page, "Decay rate k");
      await expect(decay).toHaveValue(rate);
      await decay.focus();
      await expect(decay).toHaveValue(rate);
      await decay.fill(`${rate}5 ${own.say("1/yr")}`);
      await decay.blur();
      await expect(decay).toHaveValue(`${rate}5`);
      await decay.fill("-1");
      await expect(page.getByRole("alert").filter({ hasText: own.say("Decay rate k") })).toBeVisible();
    });

    test("finds no axe violations and nothing clipped in any view or dialog", async ({ page, fresh }) => {
      test.slow();
      await watchCanvases(page);
      await page.setViewportSize({ width: 360, height: 740 });
      await page.emulateMedia({ colorScheme: "dark" });
      await fresh();
      await installAxe(page);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        await settled(page);
        expect.soft([...(await violations(page)), ...(await clippedTexts(page))], await tab.innerText()).toEqual([]);
      }
      await own.openView(page, "Site");
      for (const opener of ["Projects", "Save and share", "Import a file…"]) {
        await own.button(page, opener).click();
        expect.soft([...(await violations(page)), ...(await clippedTexts(page))], opener).toEqual([]);
        await page.keyboard.press("Escape");
      }
      await openProject(page, { ...OPTION_SITE, emissions: REPORTING_SITE.emissions });
      await expectNothingClipped(page);
      await page.setViewportSize({ width: 1366, height: 768 });
      await expectNothingClipped(page);
    });

    test("stores the same project, and its exports import again in English", async ({ page, fresh }) => {
      await fresh();
      await openProject(page, SITE);
      const title = own.say("Waste placed");
      const csv = await downloaded(page, own.button(page, "Download {format}: {title}", { format: "CSV", title }));
      expect(csv.toString()).toContain(own.say("Composting residue"));
      await own.button(page, "Save and share").click();
      const choice = (name) => page.getByRole("dialog").getByRole("button", { name: own.say(name) });
      const stored = JSON.parse(await downloaded(page, choice("Save project file")));
      const workbook = await downloaded(page, choice("Export Excel workbook"));
      await page.keyboard.press("Escape");

      await menu(page).selectOption("en");
      await openProject(page, SITE);
      expect(stored).toEqual(await savedProject(page));
      for (const [name, bytes] of Object.entries({ "waste.csv": csv, "site.xlsx": workbook })) {
        const read = await page.evaluate(([name, bytes]) => window.midden.readWaste(bytes, name), [name, [...bytes]]);
        expect({ questions: read.questions, waste: read.waste }).toEqual({ questions: [], waste: SITE.waste });
      }
    });
  });
}

test.describe("a browser set to a language that Midden lacks", () => {
  test.use({ locale: "de-DE" });

  test("gets English, and a menu that keeps the work, the view and the undo history", async ({ app }) => {
    const french = speaking("fr");
    await cell(app, 0, 1).click();
    await app.keyboard.type("1234.5\n");
    await openView(app, "Gas");
    await field(app, "Language").selectOption({ label: "Français" });
    await expect(app.getByRole("tab", { selected: true })).toHaveText(french.say("Gas"));
    await expect(french.field(app, "Language")).toBeFocused();
    await french.openView(app, "Site");
    await expect(french.cell(app, 0, 1)).toHaveText("1\u202f234,5");
    await french.button(app, "Undo").click();
    await expect(french.cell(app, 0, 1)).toHaveText("20\u202f671");

    await app.reload();
    await expect(french.button(app, "Projects")).toBeVisible();
    await menu(app).selectOption("en");
    await expect(button(app, "Projects")).toBeVisible();
    await expect(app.locator("html")).toHaveAttribute("lang", "en");
  });
});

test.describe("in another page, with a browser set to es-MX", () => {
  test.use({ locale: "es-MX" });

  test("each calculator speaks the language that it is given, or else English", async ({ page, site }) => {
    const element = (attributes) => `<midden-calculator views="waste gas" ${attributes}></midden-calculator>`;
    const elements = ["", 'language="zh"', 'language="auto"'].map(element).join("");
    await host(page, site, `<script type="module" src="midden.js"></script>${elements}`);
    const [plain, given, following] = await page.locator("midden-calculator").all();
    const firstTab = (calculator) => calculator.getByRole("tab").first();
    await expect(firstTab(plain)).toHaveText("Site");
    await expect(firstTab(given)).toHaveText(speaking("zh").say("Site"));
    await expect(given.locator(".midden")).toHaveAttribute("lang", "zh");
    await expect(firstTab(following)).toHaveText(speaking("es").say("Site"));
    await following.evaluate((calculator, project) => (calculator.project = project), SITE);
    await expect(speaking("es").cell(following, 1, 1)).toHaveText("13,000");

    await following.evaluate((calculator) => calculator.setAttribute("language", "pt"));
    await expect(speaking("pt").cell(following, 1, 1)).toHaveText("13.000");
    expect(await page.locator("html").getAttribute("lang")).toBeNull();
    const refused = page.evaluate(async () => (await import("./midden.js")).mount(document.body, { language: "de" }));
    await expect(refused).rejects.toThrow("language: Language must be one of en, es, fr, pt, zh, auto, not de");
  });
});
