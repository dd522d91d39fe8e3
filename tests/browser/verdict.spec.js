import {
  button,
  expect,
  exported,
  field,
  figure,
  openProject,
  openView,
  savedProject,
  test,
  unfold,
} from "./support.js";

const SITE = {
  name: "Test site",
  country: "VN",
  waste: Array.from({ length: 20 }, (_, index) => ({ year: 2000 + index, tonnes: 300_000 })),
  models: [{ kind: "landgem" }],
  uncertainty: { draws: 500 },
};
const ON_FORECAST = { plant: { basis: "forecast", sizing: "best_npv" } };

const verdict = (page) => page.locator(".verdict").first();
const results = (page) => page.getByRole("region", { name: "Results" });

async function show(page, changes) {
  await openProject(page, { ...SITE, ...changes });
  await openView(page, "Energy and money");
}

test("the verdict has three states, each with its words and its colour", async ({ app }) => {
  await show(app, ON_FORECAST);
  const colours = new Set();
  const { break_even_price: even } = await app.evaluate((project) => window.midden.appraise(project), {
    ...SITE,
    ...ON_FORECAST,
    finance: { assume_prices: false },
  });
  for (const [factor, words] of [
    [0.6, "Likely loses."],
    [1, "Too close to call."],
    [2, "Likely pays."],
  ]) {
    await field(app, "Electricity price").fill((even * factor).toFixed(4));
    await expect(verdict(app)).toContainText(words);
    colours.add(await verdict(app).evaluate((element) => getComputedStyle(element).borderLeftColor));
  }
  expect(colours.size).toBe(3);
  await expect(app.getByRole("img", { name: /^Chart: NPV against plant size. Best size, [\d,]+ kW/ })).toBeVisible();
  await unfold(app, "What moves the NPV");
  await expect(app.getByRole("img", { name: /Price ± 20 %: −/ })).toBeVisible();
  const readOut = app.getByRole("slider", { name: "Read the values: Chance of a loss against plant size" });
  await readOut.press("Home");
  await expect(readOut).toHaveAttribute("aria-valuetext", /^800 kW; Chance of a loss/);
  expect(await app.locator(".inputs :is(input, select):visible").count()).toBeLessThanOrEqual(8);
});

test("a currency asks for its rate, and then every result is in it", async ({ app }) => {
  await show(app, ON_FORECAST);
  await expect(field(app, "Currency").locator("option").first()).toHaveText("Vietnamese Dong (VND)");
  await field(app, "Currency").selectOption("VND");
  await expect(results(app)).toContainText("Enter the exchange rate: how many VND one US dollar buys");
  await field(app, "Exchange rate").fill("25000");
  await expect(field(app, "Electricity price")).toHaveValue("2,350");
  await expect(figure(app, "Capital cost")).toContainText(/VND [\d.]+ billion/);
  await expect(results(app)).not.toContainText(/(?<!US)\$/);
  await unfold(app, "Costs and cash flow");
  await unfold(app, "Cash flow by year");
  expect((await exported(app, "Cash flow by year"))[0]).toContain("Cash flow (VND)");
});

test("an older project takes the better assumptions in one click, and keeps what was entered", async ({ app }) => {
  await show(app, { plant: { capacity_kw: 1500 } });
  await expect(results(app)).toContainText("Zambia's residential tariff");
  await button(app, "Use the better assumptions").click();
  await expect(verdict(app)).toContainText(/^It breaks even with electricity at/);
  await expect(figure(app, "Capacity")).toContainText("1,500");
  await expect(button(app, "Use the better assumptions")).toBeHidden();
  expect((await savedProject(app)).plant.basis).toBe("forecast");

  await openView(app, "Report");
  await button(app, "For a lender").click();
  await expect(app.locator(".paper")).toContainText("It breaks even with electricity at");
  await expect(app.locator(".paper")).not.toContainText(/Likely|tariff/);
});
