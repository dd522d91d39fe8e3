import { button, cell, downloaded, expect, field, figure, host, openView, SINGLE_FILE, test } from "./support.js";

const project = { name: "Given", waste: [{ year: 2007, tonnes: 49505 }], models: [{ kind: "landgem" }] };

const mount = (page, id, options) =>
  page.evaluate(
    async ([id, options]) =>
      void (window[`handle_${id}`] = (await import("./midden.js")).mount(document.getElementById(id), options)),
    [id, options],
  );

test("two calculators share nothing, and leave the host alone", async ({ page, site }) => {
  const loud = "* { color: red !important; font-size: 40px !important; letter-spacing: 9px } button { display: none }";
  await host(
    page,
    site,
    `<style>${loud}</style><p class="hint notice">Host text</p><div id="a"></div><div id="b"></div>`,
  );
  await mount(page, "a", { project });
  await mount(page, "b", { project, units: "us", theme: "dark", views: ["gas", "waste"] });
  await page.evaluate(() =>
    document.addEventListener(
      "change",
      ({ target, detail }) => (window.heard = [target.id, detail.project.waste[0].tonnes]),
    ),
  );
  const [a, b] = [page.locator("#a"), page.locator("#b")];

  await cell(a, 0, 1).click();
  await page.keyboard.type("5");
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(["a", 5]);
  await expect(cell(b, 0, 1)).toHaveText("54,570");
  await expect(b.getByRole("tab")).toHaveText(["Waste", "Gas"]);

  await expect(a.locator(".brand")).toHaveCSS("color", "rgb(27, 35, 32)");
  await expect(a.locator(".brand")).toHaveCSS("font-size", "17px");
  await expect(page.getByText("Host text")).toHaveCSS("padding-left", "0px");
  expect(
    await page.evaluate(() => [document.title, location.href, localStorage.length, document.adoptedStyleSheets.length]),
  ).toEqual(["Host", `${site}host.html`, 0, 0]);

  await page.evaluate(() => window.handle_a.unmount());
  await expect(a.locator("*")).toHaveCount(0);
  await openView(b, "Gas");
  await expect(b.getByText("Results by year")).toBeVisible();
});

test("options are checked by name", async ({ page, site }) => {
  await host(page, site, '<div id="a"></div>');
  for (const [options, cause] of [
    [{ colour: "red" }, "colour: unknown key"],
    [{ views: ["money"] }, "views[0]"],
    [{ accent: "nope" }, "not a CSS colour"],
    [{ project: { ...project, oxidation: 5 } }, "oxidation"],
  ]) {
    await expect(mount(page, "a", options)).rejects.toThrow(cause);
  }
  await expect(page.locator("#a *")).toHaveCount(0);
});

test("the example page's element autosaves, and its read-only copy cannot be edited", async ({ page, site }) => {
  await page.goto(`${site}embed-example.html`);
  const [element, published] = [page.locator("midden-calculator"), page.locator("#published")];
  await field(element, "Project name").fill("Kept");
  await expect(page.locator("#status")).toContainText("21 years");
  await expect(field(published, "Oxidised in the cover")).toBeDisabled();
  await page.reload();
  await expect(field(element, "Project name")).toHaveValue("Kept");
  await expect(field(published, "Project name")).toHaveValue("County landfill");
});

test("it works in a sandboxed frame", async ({ page, site }) => {
  await host(page, site, '<iframe sandbox="allow-scripts" src="index.html" width="1300" height="700"></iframe>');
  const frame = page.frameLocator("iframe");
  await button(frame, "Start a new site").click();
  await expect(figure(frame, "Peak methane")).toContainText("in 2031");
  await expect(frame.getByText("This browser blocks storage")).toBeVisible();
  await openView(frame, "Forecast");
  await expect(frame.locator("canvas").first()).toBeVisible();
});

test("long work still runs where the host forbids workers", async ({ page, site }) => {
  await host(page, site, '<div id="a"></div>', {
    "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  });
  await mount(page, "a", { project, views: ["forecast"] });
  await expect(page.locator("canvas").first()).toBeVisible();
});

test("without WebAssembly the page says so", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(SINGLE_FILE);
  await expect(page.getByRole("alert")).toContainText("Midden needs WebAssembly");
});

test("after an internal error the page says so, and the project can still be saved", async ({ page }) => {
  await page.goto(SINGLE_FILE);
  await field(page, "Project name").fill("Rescued");
  await page.evaluate(() => {
    const create = document.createElement;
    document.createElement = function (tag) {
      if (tag === "canvas") throw new Error("broken on purpose");
      return create.call(this, tag);
    };
  });
  await openView(page, "Gas");
  await expect(page.getByRole("alert")).toContainText("internal error");
  expect(JSON.parse(await downloaded(page, button(page, "Save project file"))).name).toBe("Rescued");
});
