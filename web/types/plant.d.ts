import type { Project } from "./project";

/** Money is in the dollars of the year in which it is paid. */
export interface Appraisal {
  /** A generator's gross electrical capacity, or the heat of the gas that a gas plant takes in. */
  capacity_kw: number;
  /** How many equal units make up that capacity. */
  units: number;
  wells: number;
  /** Plant, wells and flare, before any grant. */
  capital: number;
  npv: number;
  /** `null`, with a warning, if there is none or there are several. */
  irr: number | null;
  payback_years: number | null;
  discounted_payback_years: number | null;
  /** $/kWh of electricity, $/GJ of gas, or a flare's $/t of CO₂e. */
  levelised_cost: number | null;
  /** In the same unit. 0 if any price pays, and `null` if none does. */
  break_even_price: number | null;
  /** The building year, then each year of running. Every list of numbers has one value for each. */
  years: number[];
  cash_flow: number[];
  net_kwh: number[];
  heat_kwh: number[];
  running_cost: number[];
  warnings: string[];
}

/** Sizes and costs a plant on the first model's gas. Throws an `Error` that names the field and the cause. */
export function appraise(project: Project): Appraisal;
