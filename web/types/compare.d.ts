import type { Project } from "./project";

export interface CompareOptions {
  /** The last year of the totals, in place of the project's `compare_until`. */
  until?: number;
}

/** The site under one option. CO₂e is at the project's warming potential. */
export interface ComparedOption {
  name: string;
  /** From the landfill and from treating what is diverted, with one value a year. */
  emitted_co2e_t: number[];
  /** The total from `as_of` to `until`, against the site as it is. Negative if the option emits more. */
  avoided_co2e_t: number;
  /** In the project's currency. Null where a cost or a price is not known, or nothing is avoided. */
  cost_per_t: number | null;
}

export interface Comparison {
  years: number[];
  /** The site as it is, then each scenario. */
  options: ComparedOption[];
  warnings: string[];
}

/** Sets each scenario against the site as it is. Throws an `Error` that names the field and the cause. */
export function compare(project: Project, options?: CompareOptions): Comparison;
