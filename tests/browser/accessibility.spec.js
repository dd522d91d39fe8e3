import { installAxe, violations } from "./axe.js";
import { CELL_SITE } from "./cell-site.js";
import { unfoldAll } from "./clipped.js";
import { ENGINEERING_SITE } from "./engineering-site.js";
import { OPTION_SITE } from "./option-site.js";
import { REPORTING_SITE } from "./reporting-site.js";
import { button, cell, expect, field, openProject, openView, test, unfold } from "./support.js";

const VIEWS = ["Site", "Gas", "Emissions", "Forecast", "Collection", "Energy and money", "Options", "Sites", "Report"];

/** Opens every panel and card, and every fold and source among the inputs. */
const unfoldInputs = (page) => unfoldAll(page, ".inputs details, details.card");

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
]) {
  test.describe(`${colorScheme} theme at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 } });
    test.beforeEach(({ app }) => installAxe(app));

    for (const view of VIEWS) {
      test(`${view} has no axe violations and fits the screen`, async ({ app }) => {
        await openView(app, view);
        await unfoldInputs(app);
        await expect(app.getByRole("progressbar")).toHaveCount(0);
        expect(await violations(app)).toEqual([]);
        expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      });
    }

    test("a site with cells has no axe violations and fits the screen", async ({ app }) => {
      await openProject(app, CELL_SITE);
      await button(app, "Closed: More settings").click();
      await field(app, "Old: Under a final cap from").fill("2000");
      expect(await violations(app)).toEqual([]);
      expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });

    test("options and their actions have no axe violations and fit the screen", async ({ app }) => {
      await openProject(app, OPTION_SITE);
      await openView(app, "Options");
      await unfoldInputs(app);
      await expect(app.getByRole("heading", { name: "The options' plants" })).toBeVisible();
      expect(await violations(app)).toEqual([]);
      expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });

    test("the pressure test, the cycle and the well's drawing have no axe violations", async ({ app }) => {
      await openProject(app, ENGINEERING_SITE);
      for (const [view, ...folds] of [
        ["Forecast", "Observed against modelled"],
        ["Collection", "Wells, drains and flare", "How a well is built"],
        ["Energy and money", "Microturbine", "The cycle of one unit"],
      ]) {
        await openView(app, view);
        for (const fold of folds) await unfold(app, fold);
        expect(await violations(app)).toEqual([]);
        expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      }
    });

    test("a portfolio and its band have no axe violations", async ({ app }) => {
      await openView(app, "Sites");
      await button(app, "Try the Dutch sites").click();
      await expect(app.getByRole("heading", { name: "Forecast for all sites", exact: true })).toBeVisible();
      expect(await violations(app)).toEqual([]);
    });

    test("every rule has no axe violations and fits the screen", async ({ app }) => {
      await openProject(app, REPORTING_SITE);
      await openView(app, "Emissions");
      await unfoldInputs(app);
      expect(await violations(app)).toEqual([]);
      expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });

    test("each kind of report has no axe violations and fits the screen", async ({ app }) => {
      await openView(app, "Report");
      await unfoldInputs(app);
      for (const preset of ["For a lender", "For a council"]) {
        await button(app, preset).click();
        await expect(button(app, "Print or save as PDF")).toBeEnabled({ timeout: 60_000 });
        expect(await violations(app)).toEqual([]);
        expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      }
    });

    test("faults and dialogs have no axe violations", async ({ app }) => {
      await field(app, "Opening year").fill("soon");
      await cell(app, 0, 1).click();
      await app.keyboard.type("1,234");
      expect(await violations(app)).toEqual([]);
      for (const opener of ["Projects", "Save and share", "Import a file…"]) {
        await button(app, opener).click();
        expect(await violations(app)).toEqual([]);
        await app.keyboard.press("Escape");
        await expect(button(app, opener)).toBeFocused();
      }
    });
  });
}

test("the views are reached by arrow keys", async ({ app }) => {
  await app.getByRole("tab", { name: "Site", exact: true }).focus();
  for (const view of VIEWS.slice(1)) {
    await app.keyboard.press("ArrowRight");
    await expect(app.getByRole("tabpanel", { name: view })).toBeVisible();
  }
});
