import { REPORTING_SITE } from "./reporting-site.js";
import { button, cell, expect, field, figure, openProject, openView, paste, test, unfold } from "./support.js";

const titles = (page) => page.locator(".outputs .card > h2");

test("the rules shown start from the country, and follow the ticks", async ({ app }) => {
  await openProject(app, { ...REPORTING_SITE, country: "CA", models: [{ kind: "landgem" }], emissions: {} });
  await openView(app, "Emissions");
  await expect(titles(app)).toHaveText([/^Methane balance/, "Canada's methane rule", "Pollutants"]);
  expect(await app.locator(".inputs :is(input, select):visible").count()).toBeLessThanOrEqual(8);
  await field(app, "Air pollutants").uncheck();
  await field(app, "US NMOC tiers").check();
  await expect(titles(app)).toHaveText([/^Methane balance/, "US NMOC tiers", "Canada's methane rule"]);
  await expect(app.getByText("Whether the rule applies is unknown without the design capacity.")).toBeVisible();
});

test("subpart HH says what to report, or what it lacks, as the call does", async ({ app }) => {
  await openProject(app, REPORTING_SITE);
  await openView(app, "Emissions");
  await expect(app.getByText(/HH-6 gives 134\.7\st of methane and HH-8 gives 31\st/)).toBeVisible();
  const { subpart_hh } = await app.evaluate((site) => window.midden.compliance(site, { year: 2022 }), REPORTING_SITE);
  expect(subpart_hh).toMatchObject({
    hh6: null,
    report: null,
    missing: [/rain/, /No metered/].map(expect.stringMatching),
  });

  await unfold(app, "Hours and cover, for subpart HH");
  await field(app, "Hours of normal collection").fill("8770");
  await expect(app.getByText("8,770 hours are entered, but 2021 has only 8,760.")).toBeVisible();
  await field(app, "Inventory year").fill("2025");
  await expect(app.getByText("unknown without that year's metered recovery")).toBeVisible();
  await expect(app.getByText("Reports from 2025 on must follow the amended rule.")).toBeVisible();
});

test("passes in kg/h are averaged and set beside the model", async ({ app }) => {
  await openProject(app, { ...REPORTING_SITE, emissions: { inventory_year: 2021 } });
  await openView(app, "Emissions");
  await expect(figure(app, "Emitted")).toContainText("55.9");
  await unfold(app, "Measured emissions");
  await cell(app, 0, 0, "Measured emissions").click();
  await paste(app, "2021\t10\n2021\t16");
  // 13 kg/h is 113.9 t a year.
  await expect(app.getByText(/measured to emit 13\skg\/h, which is 2 times/)).toBeVisible();
  await button(app, "Undo").click();
  await expect(app.getByText("was measured to emit")).toBeHidden();
});
