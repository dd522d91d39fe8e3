import { expect, field, figure, setYear, test } from "../support.js";
import { person } from "./support.js";

/** Tier 1 for 2026, in Mg. The waste of 2025 goes on until the site is full. */
function tier1() {
  let sum = 0;
  for (let year = 1985; year <= 2026; year++) {
    const tonnes = 120_000 * 0.90718474 * 1.02 ** (Math.min(year, 2025) - 1985);
    sum += 2 * 0.05 * 170 * tonnes * Math.exp(-0.05 * (2026 - year)) * 4000 * 3.6e-9;
  }
  return sum;
}

test("a US consultant files two runs, Tier 1 and the pollutants after the flare", async ({ page, fresh }, info) => {
  await setYear(page, 2026);
  await fresh();
  await page.evaluate(() => (window.print = () => (window.printed = true)));
  const user = person(page);
  await user.pick("Country", "United States");
  await user.pick("Climate", "Mild or cold, wet");
  await user.fill("Opening year", 1985);
  await user.fill("Closing year", 2025);
  await user.fill("or waste per year", 120000);
  await user.fill("Growth per year", 2);
  await user.fill("Design capacity", 12000000);
  await user.fill("Year the gas wells start", 2005);
  await user.press("Start my site");
  await user.fill("Project name", "Cedar Ridge Landfill");

  await user.open("Gas");
  await user.press("Compare a copy");
  await user.step(field(page, "Preset").last().selectOption({ label: "Clean Air Act" }));
  await user.pick("Show gas in", "scfm");
  await user.pick("Tables also in", "m³ a year");

  await user.open("Emissions");
  await user.fill("Inventory year", 2025);
  await expect(figure(page, "NMOC in 2026")).toContainText(`${tier1().toFixed(1)} Mg/yr`);
  await expect(page.getByText("The site is large enough for the rule to apply.")).toBeVisible();

  await user.open("Report");
  await user.press("For a permit");
  await user.press("Print or save as PDF");
  await page.waitForFunction(() => window.printed);
  expect(user.steps).toBeLessThanOrEqual(20);

  const paper = page.locator(".paper");
  for (const text of [
    /LandGEM \(Clean Air Act\): Gas generated at 60\s°F scfm/,
    /LandGEM \(Inventory\): Methane generated at 68\s°F m³\/yr/,
    "NMOC in 2026",
    "Totals for 2025",
    "Sulphur dioxide",
  ]) {
    await expect(paper).toContainText(text);
  }
  await expect(paper).not.toContainText(/If this is empty|Enter |Zambia|P90/);
  const pdf = await page.pdf({ format: "Letter", path: info.outputPath("permit.pdf") });
  expect(String(pdf).match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(10);
});
