import type { Project } from "./project";

/** The NPV of one plant over the draws of the gas, the price and the capital. */
export interface NpvSpread {
  /** The low case, which nine draws in ten exceed. */
  p10: number;
  p50: number;
  /** The high case, which one draw in ten exceeds. */
  p90: number;
  /** The expected NPV, which is also the appraisal's `npv`. */
  mean: number;
  chance_of_loss: number;
}

/**
 * Money is in the project's currency, at the prices of the year in which it is paid. On the forecast basis, the NPV
 * and the yearly figures are means over the draws.
 */
export interface Appraisal {
  /** A generator's gross electrical capacity, or the heat of the gas that a gas plant takes in. */
  capacity_kw: number;
  /** How many equal units make up that capacity. */
  units: number;
  /** The site's wells once all its waste is in, as in `design`. `new_wells` are those paid for. */
  wells: number;
  /** Plant, wells and flare, in the building year and before any grant. */
  capital: number;
  npv: number;
  /** `null`, with a warning, if there is none or there are several. */
  irr: number | null;
  payback_years: number | null;
  discounted_payback_years: number | null;
  /** For a kWh of electricity, a GJ of gas, or a flare's tonne of CO₂e. */
  levelised_cost: number | null;
  /** In the same unit. 0 if any price pays, and `null` if none does. */
  break_even_price: number | null;
  /** The lowest debt service cover ratio of any year of running, or `null` without a loan. */
  min_debt_service_cover: number | null;
  /** The building year, then each year of running. Every list of numbers has one value for each. */
  years: number[];
  cash_flow: number[];
  net_kwh: number[];
  heat_kwh: number[];
  /** Operation and maintenance, with the electricity for blowers and compression. */
  running_cost: number[];
  /** All capital: that of the building year, later wells and replacement. */
  capital_by_year: number[];
  /** The part of that which replaces worn equipment. */
  replacement: number[];
  /** The wells that are bought. */
  new_wells: number[];
  blower_kwh: number[];
  compression_kwh: number[];
  /** Tonnes of CO₂e on which the carbon price is paid. */
  credited_co2e_t: number[];
  /** Earnings after tax over the loan payment. `null` in the building year, and where nothing is due. */
  debt_service_cover: (number | null)[];
  /** The ISO 4217 code of the money. */
  currency: string;
  /** `null` unless `plant.basis` is `"forecast"`. */
  spread: NpvSpread | null;
  /** `null` without a spread, and while the plant has no price. */
  verdict: "likely_pays" | "too_close_to_call" | "likely_loses" | null;
  warnings: string[];
}

/** Sizes and costs a plant on the first model's gas. Throws an `Error` that names the field and the cause. */
export function appraise(project: Project): Appraisal;
