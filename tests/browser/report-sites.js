// Sites for the report's tests: the facts of a new site, and what the user then adds to it.
import { CELL_SITE } from "./cell-site.js";
import { openProject } from "./support.js";

const years = (first, last, row) =>
  Array.from({ length: last - first + 1 }, (_, age) => ({ year: first + age, ...row(age) }));
const KENYA = { country: "KE", site_type: "unmanaged_deep", opening_year: 2005, wells_from: "never" };
const COMPOST = { diversion: [{ from_year: 2030, material: "food", share: 0.5, to: "compost" }] };
const option = (name, actions) => ({ name, builds_plant: false, ...actions });

export const SITES = {
  dump: {
    facts: { ...KENYA, climate: "tropical_dry", closing_year: 2035, tonnes_per_day: 400 },
    name: "Town dump",
    scenarios: [option("Wells and a flare", { wells_from: 2028 })],
    finance: { currency: "KES", exchange_rate: 130, electricity_price: 13 },
  },
  permit: {
    facts: { country: "US", opening_year: 1985, closing_year: 2025, tonnes_per_year: 1, wells_from: 2005 },
    name: "Cedar Ridge Landfill",
    units: "us",
    waste: years(1985, 2025, (age) => ({ tonnes: 108_862 * 1.02 ** age })),
    design_capacity_t: 10_886_217,
    models: ["inventory", "caa"].map((preset) => ({ kind: "landgem", preset })),
    emissions: { inventory_year: 2025 },
  },
  metered: {
    facts: { country: "MX", opening_year: 1995, closing_year: 2040, tonnes_per_year: 300_000, wells_from: 2015 },
    name: "Relleno El Norte",
    measured: years(2021, 2025, (age) => ({ gas_m3_h: [1850, 1920, 1880, 2010, 2060][age] })),
    plant: { existing_wells: 120, existing_flare: true },
    finance: { electricity_price: 0.1 },
  },
  city: {
    facts: { ...KENYA, climate: "tropical_wet", closing_year: 2050, tonnes_per_year: 200_000 },
    name: "City dump",
    scenarios: [
      option("Compost food", COMPOST),
      option("Cap and flare", { wells_from: 2028, capped_from: 2028 }),
      option("Both", { ...COMPOST, wells_from: 2028, capped_from: 2028 }),
    ],
    finance: { compost_cost_per_t: 15, cap_cost: 3_000_000 },
  },
  cells: CELL_SITE,
  /** As much as an ordinary site holds: a century of waste, cells, five models, measurements, a loan, twelve options. */
  largest: {
    facts: { country: "US", opening_year: 1950, closing_year: 2050, tonnes_per_year: 1, wells_from: 2000 },
    name: "North County Regional Landfill",
    prepared_by: "County engineer's office",
    prepared_for: "Board of commissioners",
    waste: [],
    cells: [1950, 1970, 1990, 2010, 2030].map((first, index) => ({
      name: `Phase ${index + 1}`,
      waste: years(first, first + 19, (age) => ({ tonnes: 60_000 * (index + 1) + 1000 * age })),
      wells_from: Math.max(first + 2, 2000),
    })),
    models: ["ipcc", "landgem", "subpart_hh", "tno_multi_phase", "sweet"].map((kind) => ({ kind })),
    measured: years(2011, 2025, (age) => ({ methane_t: 6000 + 120 * age })),
    finance: { electricity_price: 0.09, carbon_price: 8, down_payment: 0.3, loan_years: 10, tax_rate: 0.25 },
    scenarios: Array.from({ length: 12 }, (_, index) =>
      option(`Compost ${5 * index + 5} % of the food`, {
        diversion: [{ ...COMPOST.diversion[0], share: 0.05 * index + 0.05 }],
      }),
    ),
  },
};

export async function openSite(page, { facts, ...own }) {
  const usual = { climate: "temperate_wet", site_type: "managed_anaerobic", as_of: 2026 };
  const site = facts ? await page.evaluate((facts) => window.midden.newSite(facts), { ...usual, ...facts }) : {};
  const merged = (key) => ({ [key]: { ...site[key], ...own[key] } });
  await openProject(page, { format: 2, ...site, ...own, ...merged("plant"), ...merged("finance") });
}
