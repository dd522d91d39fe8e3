import type { Project } from "./project";

/** One site in the portfolio's `year`. */
export interface SiteSummary {
  /** Its place among the project's `sites`. */
  index: number;
  name: string;
  first_year: number;
  /** Null if it generates no gas. */
  peak_year: number | null;
  waste_in_place_t: number;
  methane_t: number;
  collected_methane_t: number;
  emitted_methane_t: number;
  /** Its latest measurement over what the model collects in that measurement's year. */
  measured_over_modelled: number | null;
}

export interface Portfolio {
  /** The four lists below have a total for each. */
  years: number[];
  waste_t: number[];
  methane_t: number[];
  collected_methane_t: number[];
  emitted_methane_t: number[];
  /** The low, middle and high cases of the methane collected each year, given each site's measurements. */
  forecast_methane_t: { p10: number[]; p50: number[]; p90: number[] };
  /** The year that `sites` describes: the one after the last waste entered for any site. */
  year: number;
  sites: SiteSummary[];
  warnings: string[];
}

/** Runs the first model on each of the project's `sites`. Throws an `Error` that names the field and the cause. */
export function portfolio(project: Project): Portfolio;
