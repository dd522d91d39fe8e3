/** @type {(first: number, last: number, tonnes: number | object) => object[]} */
const steady = (first, last, tonnes) =>
  Array.from({ length: last - first + 1 }, (_, age) => ({ year: first + age, tonnes }));

/** An old cell under its cap, a closed one that waits for wells, and an open one without any. */
export const CELL_SITE = {
  name: "Three cells",
  as_of: 2026,
  waste: [],
  wells_from: "never",
  closure_year: 2040,
  cells: [
    { name: "Old", waste: steady(1995, 2009, 100_000), wells_from: 2005, capped_from: 2011 },
    { name: "Closed", waste: steady(2010, 2020, { household: 120_000, industrial: 30_000 }), wells_from: 2027 },
    { name: "Active", waste: steady(2021, 2026, 200_000), oxidation: 0 },
  ],
  models: [{ kind: "ipcc" }],
};
