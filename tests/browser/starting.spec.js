import { button, cell, expect, field, openProject, paste, savedProject, setYear, test, unfold } from "./support.js";

const TABLE = "2008\t50000\n2009\t60000";
const WASTE = [
  { year: 2008, tonnes: 50_000 },
  { year: 2009, tonnes: 60_000 },
];

test("the page opens on a made-up site of the present day", async ({ page, fresh }) => {
  await setYear(page, 2031);
  await fresh();
  await expect(page.getByText("a made-up example")).toBeVisible();
  const { as_of, waste } = await savedProject(page);
  expect([as_of, waste.at(-1).year]).toEqual([2031, 2030]);
  const facts = { country: "KE", climate: "tropical_dry", opening_year: 2005, closing_year: 2035, tonnes_per_day: 9 };
  expect(await page.evaluate((facts) => window.midden.newSite(facts).as_of, facts)).toBe(2031);
});

test("the quick start guesses no country, names each fault, and then steps aside", async ({ app }) => {
  const refuses = async (cause) => {
    await button(app, "Start my site").click();
    await expect(app.locator(".quick").getByText(cause)).toBeVisible();
  };
  await refuses("Choose the country.");
  await field(app, "Country").selectOption({ label: "United States" });
  await refuses("Choose the climate.");
  await field(app, "Climate").selectOption({ label: "Enter temperature and rain" });
  await field(app, "Mean temperature").fill("60");
  await field(app, "Rain and snow").fill("12");
  await field(app, "Opening year").fill("2010");
  await field(app, "Closing year").fill("2019");
  await refuses("Enter either the waste per day or the waste per year.");
  await field(app, "or waste per year").fill("50 000");
  await field(app, "Year the gas wells start").fill("2005");
  await refuses("The wells start in 2005, before the first waste in 2010");
  await field(app, "Year the gas wells start").fill("2015");
  await button(app, "Start my site").click();

  await expect(cell(app, 9, 2)).toHaveText("500,000");
  await expect(cell(app, 9, 1)).toHaveClass(/estimated/);
  await expect(button(app, "Start my site")).toBeHidden();
  const project = await savedProject(app);
  expect(project).toMatchObject({ units: "us", wells_from: 2015, models: [{ preset: "inventory_arid" }] });
  expect([project.measured, project.gwp_source]).toEqual([undefined, undefined]);
  await button(app, "Projects").click();
  await expect(app.locator(".saved li strong")).toHaveText(["My landfill"]);
});

const WAYS = {
  "Clear all": async (page) => {
    await button(page, "Clear all").click();
    await paste(page, TABLE);
  },
  "a paste": async (page) => {
    await cell(page, 2, 0).click();
    await paste(page, TABLE);
  },
  "an import": async (page) => {
    await button(page, "Import a file…").click();
    const buffer = Buffer.from("Year,Tonnes\n2008,50000\n2009,60000");
    await page.locator("dialog input[type=file]").setInputFiles({ name: "waste.csv", mimeType: "text/csv", buffer });
    await button(page, "Import").click();
  },
};

for (const [way, replaceTable] of Object.entries(WAYS)) {
  test(`${way} leaves nothing of an example, and all of the user's own project`, async ({ app }) => {
    const example = await savedProject(app);
    await replaceTable(app);
    const own = await savedProject(app);
    expect(own).toMatchObject({ waste: WASTE, models: [{ kind: "landgem" }] });
    expect([own.name, own.measured, own.gwp_source, own.last_year].filter(Boolean)).toEqual([]);

    await openProject(app, example);
    await expect(field(app, "Project name")).toHaveValue(example.name);
    await replaceTable(app);
    expect({ ...(await savedProject(app)), waste: [] }).toEqual({ ...example, waste: [] });
  });
}

test("a blank share in a period of composition keeps the one before", async ({ app }) => {
  await openProject(app, { waste: WASTE, models: [{ kind: "ipcc" }], composition: { food: 0.5, paper: 0.2 } });
  await unfold(app, "Composition");
  await unfold(app, "Changes by period");
  await cell(app, 0, 0, "Composition by period").click();
  for (const text of ["2030", "22.2"]) {
    await app.keyboard.type(text);
    await app.keyboard.press("Tab");
  }
  await expect(cell(app, 0, 3, "Composition by period")).toHaveText("20");
  const [{ composition }] = (await savedProject(app)).composition_periods;
  expect(composition).toMatchObject({ food: expect.closeTo(0.222, 9), paper: 0.2 });
});
