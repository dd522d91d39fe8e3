import { expect, exported, field, figure, setYear, test } from "../support.js";
import { person } from "./support.js";

/** Tonnes of methane in `year`, by the IPCC's equation for Kenya's food and paper in a deep, hot and dry dump. */
function methaneIn(year) {
  const decayed = (carbon, k) => carbon * (Math.exp(-k * Math.max(year - 2036, 0)) - Math.exp(-k * (year - 2005)));
  const carbon = decayed(0.644 * 0.15 * 0.7, 0.085) + decayed(0.059 * 0.4 * 0.5, 0.045);
  return (400 * 365 * carbon * 0.8 * 0.5 * 16) / 12;
}

test("a municipal engineer finds what a dump in Kenya emits this year, what a flare avoids, and whether an engine pays", async ({
  page,
  fresh,
}) => {
  await setYear(page, 2026);
  await fresh();
  const user = person(page);
  await user.pick("Country", "Kenya");
  await user.pick("Climate", "Hot and dry");
  await user.pick("Kind of site", "Dump, 5 m (16 ft) or deeper");
  await user.fill("Opening year", 2005);
  await user.fill("Closing year", 2035);
  await user.fill("Waste per day", 400);
  await user.press("Start my site");

  await expect(page.getByText("Midden uses the IPCC's 2019 model, because")).toBeVisible();
  const emitted = page.locator(".headline .figures > div", { hasText: /emitted/i });
  await expect(emitted).toContainText("2026");
  const shown = Number((await emitted.locator("dd").innerText()).match(/[\d,]+/)[0].replaceAll(",", ""));
  // The headline rounds to three figures.
  expect(Math.abs(shown / (28 * methaneIn(2026)) - 1)).toBeLessThan(0.005);

  await user.open("Options");
  await user.press("Wells and a flare");
  await expect(page.locator(".verdict").first()).toContainText("“Wells and a flare” costs $");
  await expect(field(page, "Wells collect gas from")).toHaveValue("2028");
  // Its wells collect 45 %, and the flare destroys 90 % of that.
  const generated = Array.from({ length: 23 }, (_, index) => methaneIn(2028 + index)).reduce((sum, year) => sum + year);
  const [, flare] = await exported(page, "CO₂e avoided by 2050, and its cost");
  expect(flare[1] / (28 * 0.45 * 0.9 * generated)).toBeCloseTo(1, 6);

  await user.open("Energy and money");
  const verdict = page.locator(".verdict").first();
  await expect(verdict).toContainText(/^It breaks even with electricity at \$.* Enter the price/);
  await expect(field(page, "Currency").locator("option").first()).toHaveText("Kenyan Shilling (KES)");
  await user.pick("Currency", "Kenyan Shilling (KES)");
  await user.fill("Exchange rate", 130);
  await user.fill("Electricity price", 13);
  await expect(verdict).toContainText("Likely loses. With electricity at KES 13/kWh, the chance of a loss is");
  await expect(figure(page, "NPV")).toContainText(/KES −\d+ million/);
  expect(user.steps).toBeLessThanOrEqual(15);
});
