// The calculations as scripts meet them. tests/calls checks their numbers.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, SINGLE_FILE, test } from "./support.js";

/** Feeds each call's result to the next. It runs in Node and in pages, so it refers to nothing outside itself. */
function chainCalls(midden = window.midden) {
  const bytes = (text) => new TextEncoder().encode(text);
  const site = { waste: [{ year: 2000, tonnes: 1e5 }], closure_year: 2019, models: [{ kind: "landgem" }] };
  const flows = bytes("Year,Flow (Nm3/h)\n2015,1000\n2016,1040");
  const asked = midden.readGas(flows, "flare.csv");
  const { measured } = midden.readGas(flows, "flare.csv", { methane_percent: 50 });
  const calibration = midden.calibrate({ ...site, measured });
  const adopted = { ...site, models: [calibration.fits[0].model] };
  const { sites } = midden.readSites(bytes("Landfill,Year,Tonnes\nNorth,2020,300\nSouth,2020,100"), "sites.csv");
  const fault = (call) => {
    try {
      call();
    } catch (error) {
      return error instanceof Error && error.place;
    }
  };
  return {
    asked,
    measured,
    calibration,
    collected: midden.estimate(adopted).models[0].collected_methane_t.slice(15, 17),
    design: midden.design(adopted),
    costedWells: midden.appraise(adopted).wells,
    portfolio: midden.portfolio({ ...site, sites }),
    faults: [
      ...[midden.calibrate, midden.portfolio].map((call) => fault(() => call(site))),
      fault(() => midden.design({ ...site, collection: { radius: 3 } })),
      fault(() => midden.readGas(null, "flare.csv")),
      fault(() => midden.readSites(flows, "sites.csv", { site: 1 })),
    ],
  };
}

function expectChained({ asked, measured, calibration, collected, design, costedWells, portfolio, faults }) {
  expect(asked).toMatchObject({ measured: null, questions: [{ key: "methane_percent" }] });
  // 500 Nm³/h of methane, at 0.7168 kg/Nm³.
  expect(measured[0]).toEqual({ year: 2015, methane_t: expect.closeTo(3139.584) });
  expect(calibration.fits[0].model).toEqual({ kind: "landgem", l0: expect.any(Number) });
  expect(calibration.fits[0].fitted_methane_t).toEqual(collected.map((tonnes) => expect.closeTo(tonnes, 0)));
  expect(design.wells).toBe(costedWells);
  expect(design.pipes[0]).toMatchObject({ key: "connector", count: design.wells, within_limits: true });
  expect(design.pipes.at(-1).flow_m3_h).toBeCloseTo(design.blower.flow_m3_h);
  expect(portfolio).toMatchObject({ year: 2021, sites: [{ name: "North" }, { name: "South" }] });
  expect(portfolio.waste_t[0]).toBe(400);
  expect(faults).toEqual(["measured", "sites", "collection.radius", "bytes", "choices.site"]);
}

test("in Node, each call's result fits the next", async () => {
  expectChained(chainCalls(await import(pathToFileURL(resolve("dist/midden.js")).href)));
});

test("both pages offer every call of the module", async ({ page, site }) => {
  const exported = Object.keys(await import(pathToFileURL(resolve("dist/midden.js")).href));
  for (const address of [SINGLE_FILE, site]) {
    await page.goto(address);
    await page.waitForFunction(() => window.midden?.estimate);
    expect(await page.evaluate(() => [...Object.keys(window.midden), "default"].sort())).toEqual(exported.sort());
    expectChained(await page.evaluate(chainCalls));
  }
});
