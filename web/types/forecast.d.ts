import type { Project } from "./project";

/** What is left out comes from the project's `uncertainty`. */
export interface ForecastOptions {
  /** From 1 to 100,000; 10,000 by default. */
  draws?: number;
  /** A whole number from 0. The same seed gives the same result. */
  seed?: number;
}

export interface Forecast {
  years: number[];
  /** One value a year. The low, middle and high cases, with a 90, 50 and 10 % chance of more. */
  collected_methane_t: { p10: number[]; p50: number[]; p90: number[] };
  /** Why the middle case moves as it does, and what the band rests on. */
  notes: string[];
  warnings: string[];
}

/** Forecasts the first model, given `measured`. Throws an `Error` that names the field and the cause. */
export function forecast(project: Project, options?: ForecastOptions): Forecast;
