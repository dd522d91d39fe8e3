/** A site that shows every rule. HH-1 gives it 248.58 t in 2021. */
export const REPORTING_SITE = {
  waste: [{ year: 2020, tonnes: 100_000 }],
  models: [{ kind: "subpart_hh" }],
  measured: [{ year: 2021, methane_t: 100 }],
  emissions: {
    inventory_year: 2021,
    show_acm0001: true,
    show_canada: true,
    show_california: true,
    surveys: [{ year: 2021, methane_kg_h: 12 }],
  },
};
