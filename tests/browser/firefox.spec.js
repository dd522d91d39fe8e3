import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/browsers.mjs";
import { expect, SINGLE_FILE, test } from "./support.js";

// Playwright drives only its own build of Firefox; Puppeteer drives the one that people have.
test("midden.html runs from disk in Firefox ESR, with its worker", async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("MIDDEN_FIREFOX", ["firefox-esr", "firefox"]),
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const text = (selector) => page.$eval(selector, (element) => element.textContent);
    await page.goto(SINGLE_FILE);
    await page.locator("button::-p-text(Projects)").click();
    await page.locator("dialog ::-p-text(Chunga)").click();
    await expect.poll(() => text(".headline")).toContain("1,750 m³/h in 2033");

    await page.locator("[role=grid] td:nth-child(2)").click();
    await page.keyboard.type("500\n");
    await expect.poll(() => text("[role=grid] td.derived")).toBe("500");

    await page.locator("[role=tab]::-p-text(Forecast)").click();
    await expect.poll(() => text(".outputs")).toContain("90 % chance of more");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
