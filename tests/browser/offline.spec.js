import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { serveFolder } from "../../scripts/static-server.mjs";
import { button, downloaded, expect, field, test } from "./support.js";

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const integrity = (text) => createHash("sha256").update(text).digest("base64");

test("the hosted site installs, reloads offline under a sub-path, and offers midden.html", async ({ page }) => {
  const server = await serveFolder("dist", { base: "/agency/gas/" });
  await page.goto(server.url);
  await controlled(page);
  const { installabilityErrors } = await (
    await page.context().newCDPSession(page)
  ).send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  server.close();
  await page.reload();
  await expect(page.locator("canvas").first()).toBeVisible();
  await button(page, "Save and share").click();
  const file = await downloaded(page, page.getByRole("link", { name: "download midden.html" }));
  expect(file.equals(readFileSync("dist/midden.html"))).toBe(true);
});

test("an update is whole or not at all, and keeps the work", async ({ page }, { outputDir }) => {
  cpSync("dist", outputDir, { recursive: true });
  const server = await serveFolder(outputDir);
  await page.goto(server.url);
  await controlled(page);

  const old = readFileSync("dist/index.html", "utf8");
  const next = old.replace("<body>", '<body data-release="next">');
  const worker = readFileSync("dist/service-worker.js", "utf8")
    .replace(integrity(old), integrity(next))
    .replace(/"[0-9a-f]{16}"/, '"next"');
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
      return installing.state;
    });

  // The new worker has been uploaded, but the page that goes with it has not.
  writeFileSync(`${outputDir}/service-worker.js`, worker);
  expect(await update()).toBe("redundant");
  writeFileSync(`${outputDir}/index.html`, next);
  expect(await update()).toBe("installed");

  await field(page, "Project name").fill("Typed just before");
  await button(page, "Update now").click();
  await expect(page.locator("body")).toHaveAttribute("data-release", "next");
  await expect(field(page, "Project name")).toHaveValue("Typed just before");
  server.close();
});

test("midden.html is at most 2.5 MB", () => {
  expect(readFileSync("dist/midden.html").length).toBeLessThanOrEqual(2_500_000);
});
