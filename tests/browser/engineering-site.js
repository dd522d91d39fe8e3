const TIDE = (2 * Math.PI) / 720;
const air = (minutes) => 101_325 + 100 * Math.sin(TIDE * minutes) + 60 * Math.sin((TIDE * minutes) / 2);
const hectopascals = (pascals) => (pascals / 100).toFixed(3).replace(".", ",");

/** Three days of a probe that reads 242 Pa above the air and 16 minutes behind it. */
export const PRESSURE_LOG = Array.from({ length: 433 }, (_, step) => 10 * step)
  .map((minutes) => [minutes, hectopascals(air(minutes)), hectopascals(air(minutes - 16) + 242)].join(";"))
  .join("\n");

/** A site that uses every method of docs/engineering.md. */
export const ENGINEERING_SITE = {
  name: "Χώρος",
  waste: [{ year: 2000, tonnes: 100_000 }],
  closure_year: 2019,
  as_of: 2020,
  models: [{ kind: "landgem" }],
  measured: [4100, 4500, 4400].map((methane_t, age) => ({ year: 2015 + age, methane_t })),
  uncertainty: { draws: 200 },
  pressure_test: { log: PRESSURE_LOG, volume_m3: 665_725 },
  plant: { technology: "microturbine", derate: true, air_c: 21.5, elevation_m: 1252, part_load: true },
};
