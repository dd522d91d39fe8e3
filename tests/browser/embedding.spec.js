import { fillStorage, freeStorage } from "./stored.js";
import { SINGLE_FILE, button, cell, downloaded, expect, field, host, openView, test, unfold } from "./support.js";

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
  await expect(b.getByRole("tab")).toHaveText(["Site", "Gas"]);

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
  await expect(page.locator("#status")).toContainText("16 years");
  await expect(field(published, "Oxidised in the cover")).toBeDisabled();
  await page.reload();
  await expect(field(element, "Project name")).toHaveValue("Kept");
  await expect(field(published, "Project name")).toHaveValue("County landfill");
});

const setAttribute = (element, name, value) =>
  element.evaluate(
    (element, [name, value]) => (value === null ? element.removeAttribute(name) : element.setAttribute(name, value)),
    [name, value],
  );

async function hostElement(page, site, attributes = "") {
  await host(
    page,
    site,
    `<script type="module" src="midden.js"></script><div id="elsewhere"></div>
    <midden-calculator project='${JSON.stringify(project)}' ${attributes}></midden-calculator>`,
  );
  return page.locator("midden-calculator");
}

test("a change of attribute, or a move, keeps faults, drafts, the view and undo", async ({ page, site }) => {
  const element = await hostElement(page, site);
  await openView(element, "Gas");
  await unfold(element, "More settings");
  await field(element, "Last year of results").fill("1990");
  await field(element, "Methane in the gas").fill("lots");
  const expectState = async () => {
    await expect(field(element, "Last year of results")).toHaveValue("1990");
    await expect(field(element, "Methane in the gas")).toHaveValue("lots");
  };

  await setAttribute(element, "theme", "dark");
  await expect(element.locator(".midden")).toHaveAttribute("data-theme", "dark");
  await expect(field(element, "Methane in the gas")).toBeFocused();
  for (const [name, value, effect] of [
    ["accent", "#1d3f8f", () => expect(element.locator(".midden")).toHaveCSS("--brand", "#1d3f8f")],
    ["views", "waste gas", () => expect(element.getByRole("tab")).toHaveCount(2)],
    ["read-only", "", () => expect(field(element, "Methane in the gas")).toBeDisabled()],
    ["read-only", null, () => expect(field(element, "Methane in the gas")).toBeEnabled()],
    ["autosave", "kept", () => expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("lots")],
    ["theme", "purple", () => expect(element.getByText("set up wrongly")).toContainText("theme")],
    ["theme", null, () => expect(element.getByText("set up wrongly")).toHaveCount(0)],
    ["units", "us", () => expect(button(element, "US")).toHaveAttribute("aria-pressed", "true")],
  ]) {
    await setAttribute(element, name, value);
    await effect();
    await expectState();
  }
  await element.evaluate(async (element) => {
    element.remove();
    await new Promise((resolve) => setTimeout(resolve, 50));
    document.getElementById("elsewhere").append(element);
  });
  await expectState();
  await button(element, "Undo").click();
  await button(element, "Undo").click();
  await expect(field(element, "Methane in the gas")).not.toHaveValue("lots");
  expect(await element.evaluate((element) => element.project.last_year)).toBe(1990);
});

test("the project attribute opens another project, and each autosave name has its own", async ({ page, site }) => {
  const element = await hostElement(page, site, 'autosave="north"');
  await setAttribute(element, "project", JSON.stringify({ ...project, name: "Second" }));
  await expect(field(element, "Project name")).toHaveValue("Second");
  await field(element, "Project name").fill("North");
  await setAttribute(element, "autosave", "south");
  await field(element, "Project name").fill("South");
  await setAttribute(element, "autosave", "north");
  await expect(field(element, "Project name")).toHaveValue("North");
});

test("the change event carries a project's sites, though they are not written again", async ({ page, site }) => {
  const sites = [{ name: "North", waste: project.waste }];
  await host(page, site, '<div id="a"></div>');
  await mount(page, "a", { project: { ...project, sites } });
  await page.evaluate(() => document.addEventListener("change", ({ detail }) => (window.heard = detail)));
  await field(page, "Project name").fill("Renamed");
  await expect.poll(() => page.evaluate(() => window.heard)).toMatchObject({ project: { name: "Renamed", sites } });
});

test("an unmounted calculator is freed, but not before its work is saved", async ({ page, site }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      (window.memories ??= []).push(new WeakRef(instance.exports.memory));
      return instance;
    };
  });
  const living = async () => {
    await page.requestGC();
    return page.evaluate(() => window.memories.filter((memory) => memory.deref()).length);
  };
  await host(page, site, '<div id="a"></div>');
  await mount(page, "a", { project, autosave: true });
  const before = await living();
  await fillStorage(page);
  await page.evaluate((project) => {
    window.handle_a.project = { ...project, name: "Late" };
    window.handle_a.unmount();
    delete window.handle_a;
  }, project);
  expect(await living()).toBe(before);
  await freeStorage(page);
  await expect.poll(living).toBe(before - 1);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain("Late");
});

test("it works in a sandboxed frame", async ({ page, site }) => {
  await host(page, site, '<iframe sandbox="allow-scripts" src="index.html" width="1300" height="700"></iframe>');
  const frame = page.frameLocator("iframe");
  await field(frame, "Project name").fill("Framed");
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
