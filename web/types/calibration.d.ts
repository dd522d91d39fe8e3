import type { Model, Project } from "./project";

/** In the unit of its key. */
export interface FittedParameter {
  key: string;
  /** Its value before the fit. */
  entered: number;
  value: number;
  /** Whether it kept its value, by choice or because the measurements cannot fix it. */
  held: boolean;
  /** The ends of its 95 % interval, where the measurements give one. */
  interval: [number, number] | null;
}

export interface Fit {
  name: string;
  /** The model with its fitted values, ready for a project's `models`. */
  model: Model;
  parameters: FittedParameter[];
  /** What the fitted model collects, for each of the observations. */
  fitted_methane_t: number[];
  /** What ranks the fits: tonnes a year, or a fraction under `relative` weighting. Null for one measurement. */
  standard_error: number | null;
  /** The mean of |measured − fitted| / fitted. */
  mean_relative_error: number;
  /** What the measurements cannot tell, such as why a parameter was held. */
  notes: string[];
}

export interface Calibration {
  /** Best first. There is at least one. */
  fits: Fit[];
  /** The measurements that were used. */
  observations: { site: string; year: number; methane_t: number }[];
  warnings: string[];
}

/**
 * Fits the project's models to `measured`. A project with none gets one fit shared by all its `sites`. Throws an
 * `Error` that names the field and the cause.
 */
export function calibrate(project: Project): Calibration;
