import type { ModelKind, Project } from "./project";

/** One model's results. Each list has one value a year. */
export interface ModelEstimate {
  kind: ModelKind;
  name: string;
  /** The temperature of the volumes below. It is the model's own, so compare models by mass. */
  reference_celsius: number;
  gas_m3: number[];
  methane_m3: number[];
  methane_t: number[];
  collected_methane_t: number[];
  oxidised_methane_t: number[];
  emitted_methane_t: number[];
  /** In the gas generated. */
  co2_t: number[];
  /** In the gas generated, as hexane. */
  nmoc_t: number[];
  /** Null for a model that never stops. */
  lifetime_methane_t: number | null;
  /** Columns that only this model has, such as `stored_carbon_t`. */
  extras: Record<string, number[]>;
  assumptions: string[];
  /** One for each of the project's `cells`, in order. They add up to the figures above. */
  cells?: CellEstimate[];
}

export interface CellEstimate {
  name: string;
  methane_t: number[];
  collected_methane_t: number[];
  emitted_methane_t: number[];
}

export interface Estimate {
  years: number[];
  waste_t: number[];
  /** The waste that `diversion` keeps out, in a project that has any. */
  diverted_t?: number[];
  models: ModelEstimate[];
  warnings: string[];
}

/** Runs each of the project's models. Throws an `Error` that names the field and the cause. */
export function estimate(project: Project): Estimate;
