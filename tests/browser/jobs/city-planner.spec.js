import { expect, exported, setYear, test } from "../support.js";
import { person } from "./support.js";

test("a city planner sets composting against capping and flaring, and against both", async ({ page, fresh }) => {
  await setYear(page, 2026);
  await fresh();
  const user = person(page);
  await user.pick("Country", "Kenya");
  await user.pick("Climate", "Hot and wet");
  await user.pick("Kind of site", "Dump, 5 m (16 ft) or deeper");
  await user.fill("Opening year", 2005);
  await user.fill("Closing year", 2050);
  await user.fill("or waste per year", 200_000);
  await user.press("Start my site");

  await user.open("Options");
  await user.press("Compost food");
  await user.fill("Diverted from", 2030);
  await user.press("Cap and flare");
  await user.press("Combine my options");
  const verdict = page.locator(".verdict").first();
  await expect(verdict).toContainText(/“Both” avoids most.* 3 options need a cost/);
  await user.fill("Cost of composting", 15);
  await user.fill("Cost of the cap", 3_000_000);
  await expect(verdict).toContainText("“Cap and flare” is cheapest, at $");
  await expect(page.locator(".options")).toHaveAttribute("aria-busy", "false");
  expect(user.steps).toBeLessThanOrEqual(15);

  await expect(page.getByText("New waste is placed beside it until 2050").first()).toBeVisible();
  await expect(page.locator(".options canvas")).toHaveCount(1);
  const [headings, ...rows] = await exported(page, "CO₂e avoided by 2050, and its cost");
  expect(rows.map((row) => row[0])).toEqual(["Compost food", "Cap and flare", "Both"]);
  const [compost, cap, both] = rows.map((row) => Number(row[1]));
  // By the IPCC's equation, for food that is kept out from 2030 and would have decayed by 2050.
  const food = 0.5 * 0.644 * 200_000;
  const decayed = Array.from({ length: 21 }, (_, age) => 1 - Math.exp(-0.4 * age)).reduce((sum, part) => sum + part);
  const methane = (food * decayed * 0.15 * 0.7 * 0.8 * 0.5 * 16) / 12;
  expect(compost / (28 * methane - 21 * food * (0.004 * 28 + 0.00024 * 265))).toBeCloseTo(1, 6);
  expect(both > Math.max(compost, cap) && both < compost + cap).toBe(true);
  const cost = headings.indexOf("Abatement cost, discounted ($/t)");
  expect(rows.map((row) => Number(row[cost]) > 0)).toEqual([true, true, true]);
});
