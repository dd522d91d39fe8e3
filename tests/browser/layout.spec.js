import { CELL_SITE } from "./cell-site.js";
import { clippedTexts, expectNothingClipped, settled, watchCanvases } from "./clipped.js";
import { OPTION_SITE } from "./option-site.js";
import { REPORTING_SITE } from "./reporting-site.js";
import { button, expect, field, openProject, openView, test, unfold } from "./support.js";

const VIEWS = ["Site", "Gas", "Emissions", "Forecast", "Collection", "Energy and money", "Options"];
const DUMP = { country: "KE", climate: "tropical_dry", site_type: "unmanaged_deep", tonnes_per_day: 400 };
const LANDFILL = { climate: "temperate_wet", site_type: "managed_anaerobic", tonnes_per_year: 3e5, wells_from: 2015 };
const METERED = [1850, 1920, 1880].map((gas_m3_h, age) => ({ year: 2023 + age, gas_m3_h, methane_fraction: 0.51 }));

async function openNewSite(page, facts, more = {}) {
  const years = { opening_year: 2005, closing_year: 2035, as_of: 2026 };
  const project = await page.evaluate((facts) => window.midden.newSite(facts), { ...years, ...facts });
  await openProject(page, { ...project, ...more, name: "New site" });
  await expect(field(page, "Project name")).toHaveValue("New site");
}

const SITES = {
  "the opening example": async () => {},
  "a new dump": (page) => openNewSite(page, DUMP),
  "a metered site": (page) => openNewSite(page, { ...LANDFILL, country: "US" }, { measured: METERED }),
  "a site in China": (page) => openNewSite(page, { ...LANDFILL, country: "CN" }),
};

const fold = (page, title) => page.locator(`details:has(> summary > .title:text-is("${title}"))`).first();
const top = async (locator) => (await locator.boundingBox()).y;

for (const [name, open] of Object.entries(SITES)) {
  test(`each view of ${name} opens with its answer, a chart and at most eight inputs`, async ({ page, fresh }) => {
    await fresh();
    await open(page);
    for (const view of VIEWS) {
      await openView(page, view);
      await expect(page.locator(".outputs .card").first().locator(".verdict, .figures").first()).toBeVisible();
      await expect(page.locator(".outputs canvas").first()).toBeVisible();
      await settled(page);
      // The table of waste is not counted among them.
      expect
        .soft(await page.locator(".view :is(input, select, textarea):not([role=grid] *):visible").count(), view)
        .toBeLessThan(9);
      await expect(page.locator(".inputs").getByText("Default")).toHaveCount(0);
    }
  });
}

test("on a phone each view's answer comes before its inputs, which are one press away", async ({ page, fresh }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await fresh();
  for (const view of VIEWS) {
    await openView(page, view);
    await expect(page.locator(".outputs .card").first()).toBeVisible();
    await settled(page);
    const [answer, ...others] = await page.locator(".outputs .card").all();
    const inputs = await top(page.locator(".inputs"));
    expect(await top(answer), view).toBeLessThan(inputs);
    for (const card of others) expect(await top(card), view).toBeGreaterThan(inputs);
    await button(page, "Go to the inputs ↓").click();
    await expect(page.locator(".inputs summary").first()).toBeInViewport();
  }
});

test("an input's default and source are one press away, and a price that is asked for is explained", async ({
  page,
  fresh,
}) => {
  await fresh();
  await openView(page, "Emissions");
  const about = page.locator("[data-key=oxidation]").getByRole("button", { name: /^About/ });
  await expect(about).toHaveAttribute("aria-expanded", "false");
  await about.press("Enter");
  await expect(about).toHaveAttribute("aria-expanded", "true");
  await expect(page.getByText(/^Default: 10\s%\. IPCC 2006/)).toBeVisible();
  await about.click();
  await expect(page.getByText("IPCC 2006")).toHaveCount(0);
  await expect(field(page, "Inventory year")).toHaveAttribute("placeholder", "optional");

  await openView(page, "Energy and money");
  await expect(page.getByText("What your buyer would pay in the first year")).toBeVisible();
});

test("models are grouped by what they suit", async ({ app }) => {
  await openView(app, "Gas");
  await unfold(app, "For US permits and reporting");
  await expect(app.locator(".models .tick")).toHaveText(["LandGEM", "US subpart HH"]);
  await expect(app.getByText("US municipal landfills and their permits")).toBeVisible();
  await field(app, "LandGEM").check();
  await expect(fold(app, "For US permits and reporting").locator(".status")).toHaveText("LandGEM");
});

test("folds stay as they were left, through edits, units, languages and other views", async ({ page, fresh }) => {
  await fresh();
  await openView(page, "Emissions");
  const opened = ["Destruction and GWP", "This chart as a table", "How the balance is worked out"];
  for (const title of opened) await unfold(page, title);
  await page.getByText("Which rules matter?").click();
  for (const change of [
    () => field(page, "Inventory year").fill("2030"),
    () => button(page, "US").click(),
    async () => {
      for (const tag of ["fr", "en"]) {
        await page.locator(".language select").selectOption(tag);
        await expect(page.locator("html")).toHaveAttribute("lang", tag);
        await settled(page);
      }
    },
    () => openView(page, "Gas").then(() => settled(page)),
  ]) {
    await change();
    await openView(page, "Emissions");
    await settled(page);
    await expect(page.locator("details[open] > summary > .title")).toHaveText(["Methane balance", ...opened]);
  }
  await openView(page, "Gas");
  await expect(fold(page, "This chart as a table")).toHaveJSProperty("open", false);
});

test("wells or a cap dated too early are marked at their input, whose panel opens", async ({ page, fresh }) => {
  await fresh();
  await unfold(page, "Wells and cap");
  for (const [label, cause] of [
    ["Under a final cap from", "before the last waste in 2040"],
    ["Wells collect gas from", "before the first waste in 2010"],
  ]) {
    await field(page, "Under a final cap from").fill("");
    await field(page, label).fill("2000");
    await expect(field(page, label)).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator(".inputs .fault")).toContainText(cause);
  }
  await page.getByText("Wells and cap").click();
  await openView(page, "Gas");
  await expect(page.locator(".models")).toBeVisible();
  await openView(page, "Site");
  await expect(page.locator(".inputs .fault")).toBeVisible();
});

test("a view opens at its top, however far the last one was scrolled", async ({ app }) => {
  const scrolled = () => app.locator(".inputs, .outputs").evaluateAll((sides) => sides.map((side) => side.scrollTop));
  for (const view of VIEWS.slice(1)) {
    await settled(app);
    await app.locator(".inputs, .outputs").evaluateAll((sides) => sides.forEach((side) => (side.scrollTop = 400)));
    await openView(app, view);
    await settled(app);
    expect(await scrolled(), view).toEqual([0, 0]);
  }
});

test("the units of the Gas view are kept on reload", async ({ page, fresh }) => {
  await fresh();
  await openView(page, "Gas");
  await field(page, "Show gas in").selectOption({ label: "scfm" });
  await page.reload();
  await openView(page, "Gas");
  await expect(page.locator(".verdict").first()).toContainText("scfm");
});

test("text that does not fit is noticed in the page, in a box and on a canvas", async ({ page, fresh }) => {
  await watchCanvases(page);
  await fresh();
  await field(page, "Opening year").fill("9".repeat(60));
  await settled(page);
  await page.locator(".verdict").evaluate((verdict) => {
    verdict.textContent = "Long ".repeat(80);
    verdict.style.whiteSpace = "nowrap";
    document.querySelector("canvas").getContext("2d").fillText("Outside", -500, 50);
  });
  const found = (await clippedTexts(page)).join();
  for (const text of ["Long", "999", "Outside"]) expect(found).toContain(text);
});

for (const width of [360, 1366]) {
  for (const [name, project] of Object.entries({
    "options and cells": { ...OPTION_SITE, units: "us" },
    "every rule": { ...REPORTING_SITE, ...CELL_SITE, plant: { technology: "microturbine" } },
  })) {
    test(`nothing is clipped at ${width} px, with ${name}`, async ({ page, fresh }) => {
      test.slow();
      await page.setViewportSize({ width, height: 768 });
      await watchCanvases(page);
      await fresh();
      await openProject(page, project);
      await expect(field(page, "Project name")).toHaveValue(project.name);
      await expectNothingClipped(page);
    });
  }
}
