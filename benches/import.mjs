// Times the import dialog on a made-up weighbridge export, in Chromium. Needs a release build and Linux.
//
//   scripts/build.sh && node benches/import.mjs

import { chromium } from "@playwright/test";
import { existsSync, readFileSync } from "node:fs";
import { mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions } from "../scripts/browsers.mjs";

import { crc32, deflateRawSync } from "node:zlib";

const RUNS = 3;
const MATERIALS = ["Household waste", "Commercial waste", "Demolition", "Sewage sludge", "Garden waste"];

/**
 * Ten years of loads, in no order.
 * @param {number} rows
 * @returns {{ text: string, tonnes: number }}
 */
function weighbridgeExport(rows) {
  let seed = 1;
  /** @type {(below: number) => number} */
  const draw = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const lines = ["Ticket,Date,Vehicle,Customer,Material,Gross (kg),Tare (kg),Net (kg)"];
  let kilograms = 0;
  for (let ticket = 1; ticket <= rows; ticket++) {
    const date = new Date(Date.UTC(2012, 0, 1 + draw(3653), 6, draw(600))).toISOString().slice(0, 16).replace("T", " ");
    const [tare, net] = [8000 + draw(6000), 500 + draw(20000)];
    kilograms += net;
    lines.push([ticket, date, `TR${draw(400)}`, `Firm ${draw(60)}`, MATERIALS[draw(5)], tare + net, tare, net].join());
  }
  return { text: lines.join("\r\n"), tonnes: kilograms / 1000 };
}

/**
 * The same loads as an xlsx workbook, with numbers as numbers.
 * @param {string} text
 * @returns {Buffer}
 */
function workbook(text) {
  /** @type {(cell: string) => string} */
  const cell = (cell) =>
    /^\d+$/.test(cell) ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const rows = text.split("\r\n").map((line) => `<row>${line.split(",").map(cell).join("")}</row>`);
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  /** @type {(type: string, target: string) => string} */
  const link = (type, target) =>
    `<Relationships><Relationship Id="a" Type="${types}/${type}" Target="${target}"/></Relationships>`;
  return zipped({
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": `<workbook xmlns:r="${types}"><sheets><sheet name="Loads" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
  });
}

/**
 * @param {Record<string, string>} files
 * @returns {Buffer}
 */
function zipped(files) {
  /** @type {(...values: number[]) => Buffer} */
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  /** @type {[Buffer[], Buffer[]]} */
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [name, text] of Object.entries(files)) {
    const [plain, packed] = [Buffer.from(text), deflateRawSync(text)];
    // Version 2.0, no flags, deflated, no date.
    const header = Buffer.concat([
      Buffer.from([20, 0, 0, 0, 8, 0]),
      words(0, crc32(plain), packed.length, plain.length, name.length),
    ]);
    const entry = Buffer.concat([words(0x04034b50), header, Buffer.from(name), packed]);
    directory.push(words(0x02014b50), Buffer.from([20, 0]), header, Buffer.alloc(10), words(offset), Buffer.from(name));
    entries.push(entry);
    offset += entry.length;
  }
  const [listing, count] = [Buffer.concat(directory), entries.length];
  return Buffer.concat([
    ...entries,
    listing,
    words(0x06054b50, 0, count * 0x10001, listing.length, offset),
    Buffer.alloc(2),
  ]);
}

/**
 * Starts to sample the memory of the page's process, worker and all, less Chromium's own program files.
 * It is sampled because the kernel's own record of the peak cannot be relied on everywhere.
 * @param {import("@playwright/test").Browser} browser
 * @returns {Promise<() => { idleMegabytes: number, peakMegabytes: number }>} Stops the sampling.
 */
async function watchMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const paths = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  /** @type {(status: string, key: string) => number} */
  const megabytes = (status, key) => (Number(new RegExp(`${key}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) * 1024) / 1e6;
  const sample = () => {
    const statuses = paths.filter(existsSync).map((path) => readFileSync(path, "utf8"));
    return Math.max(...statuses.map((status) => megabytes(status, "VmRSS") - megabytes(status, "RssFile")));
  };
  const samples = [sample()];
  const timer = setInterval(() => samples.push(sample()), 10).unref();
  return () => {
    clearInterval(timer);
    return { idleMegabytes: samples[0], peakMegabytes: Math.max(...samples) };
  };
}

/**
 * Runs in the page: from the next choice, of a file or of an option, until it can be imported.
 * @returns {Promise<{ seconds: number, longestPauseMs: number, progressSteps: number }>}
 */
function watchImport() {
  return new Promise((done) => {
    const watch = () => {
      const [start, steps] = [performance.now(), new Set()];
      let [last, longestPauseMs] = [start, 0];
      const timer = setInterval(() => {
        const now = performance.now();
        [last, longestPauseMs] = [now, Math.max(longestPauseMs, now - last)];
        const progress = document.querySelector("progress");
        if (progress) steps.add(progress.value);
        if (!document.querySelector(".import-foot .primary:enabled")) return;
        clearInterval(timer);
        done({ seconds: (now - start) / 1000, longestPauseMs, progressSteps: steps.size });
      }, 10);
    };
    window.addEventListener("change", watch, { capture: true, once: true });
  });
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {number} tonnes
 */
async function checkTotal(page, tonnes) {
  const years = await page
    .locator("dialog table", { hasText: "Year" })
    .last()
    .locator("tbody td:nth-child(2)")
    .allInnerTexts();
  const shown = years.reduce((sum, text) => sum + Number(text.replaceAll(",", "")), 0);
  if (!(Math.abs(shown - tonnes) <= 0.05 * years.length)) throw new Error(`read ${shown} t, not ${tonnes} t`);
}

/**
 * @param {string} path
 * @param {number} tonnes
 */
async function importOnce(path, tonnes) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(resolve("dist/midden.html")).href);
    await page.getByRole("button", { name: "Import a file…" }).click();
    const memory = await watchMemory(browser);
    const [timing] = await Promise.all([
      page.evaluate(watchImport),
      page.getByLabel("File to import").setInputFiles(path),
    ]);
    await checkTotal(page, tonnes);
    const [change] = await Promise.all([
      page.evaluate(watchImport),
      page.getByLabel("Unit", { exact: true }).selectOption("lb"),
    ]);
    await checkTotal(page, tonnes * 0.45359237);
    return { ...timing, changeSeconds: change.seconds, ...memory() };
  } finally {
    await browser.close();
  }
}

const folder = await mkdtemp(join(tmpdir(), "midden-"));
const medians = [];
try {
  for (const [rows, name] of /** @type {const} */ ([
    [100_000, "loads.csv"],
    [1_000_000, "loads.csv"],
    [200_000, "loads.xlsx"],
  ])) {
    const [path, { text, tonnes }] = [join(folder, name), weighbridgeExport(rows)];
    await writeFile(path, name.endsWith(".csv") ? text : workbook(text));
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await importOnce(path, tonnes));
    const median = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
    medians.push({ rows, fileMegabytes: (await stat(path)).size / 1e6, ...median });
  }
} finally {
  await rm(folder, { recursive: true });
}
console.table(
  medians.map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, +value.toFixed(2)]))),
);
const [small, large] = medians;
console.log("The last row is the workbook.");
console.log(`Ten times the rows took ${(large.seconds / small.seconds).toFixed(1)} times as long.`);
if (
  large.seconds >= 1.5 ||
  large.changeSeconds >= 0.5 ||
  large.peakMegabytes >= 400 ||
  large.seconds > 12 * small.seconds
) {
  console.error("Missed a target: for a million rows 1.5 s, 400 MB, 0.5 s a choice, and 12 times the time of 100,000.");
  process.exitCode = 1;
}
