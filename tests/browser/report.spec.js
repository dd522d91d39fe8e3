import { button, downloaded, expect, field, openExample, openView, test } from "./support.js";

test.beforeEach(async ({ app }) => {
  await openExample(app, "Chunga");
  await openView(app, "Report");
  await expect(button(app, "Print or save as PDF")).toBeEnabled();
});

test("the report holds what is ticked, with sources, notes and the version", async ({ app }) => {
  const paper = app.locator(".paper");
  await field(app, "Notes on the front page").fill("<b>For the council</b>");
  for (const text of [
    "<b>For the council</b>",
    /Midden \d+\.\d+\.\d+/,
    "LandGEM 3.02 user's guide",
    "1,750",
    "Tier 1 NMOC",
    "P90",
  ]) {
    await expect(paper).toContainText(text);
  }
  await field(app, "Emissions").uncheck();
  await expect(paper).not.toContainText("Tier 1 NMOC");
});

for (const [format, width] of [
  ["A4", 680],
  ["Letter", 702],
]) {
  test(`the report prints on ${format} with nothing cut off`, async ({ app }) => {
    await field(app, "Every detailed table").check();
    await app.setViewportSize({ width, height: 900 });
    await app.emulateMedia({ media: "print" });
    await expect(app.getByRole("tablist")).toBeHidden();
    const tooWide = () =>
      [...document.querySelectorAll(".paper table, .paper canvas")]
        .filter((part) => part.getBoundingClientRect().right > innerWidth + 1)
        .map((part) => part.textContent.slice(0, 80));
    expect(await app.evaluate(tooWide)).toEqual([]);
    expect(String(await app.pdf({ format })).match(/\/Type \/Page\b/g).length).toBeGreaterThan(5);
  });
}

test("the workbook's waste imports again unchanged", async ({ app }) => {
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
