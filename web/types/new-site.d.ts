import type { Model, Project } from "./project";

type Ipcc = Extract<Model, { kind: "ipcc" }>;

/** The few facts that move a landfill's answer most. */
export interface NewSite {
  name?: string;
  /** ISO 3166 alpha-2, such as `KE`. */
  country: string;
  /** Give this, or both `temperature_c` and `rain_mm`. */
  climate?: Ipcc["climate"];
  /** The yearly mean. */
  temperature_c?: number;
  /** Rain and snow in a year. */
  rain_mm?: number;
  /** Above sea level, for which a plant is derated. Left out, 0. */
  elevation_m?: number;
  /** Left out, `managed_anaerobic`. */
  site_type?: Ipcc["site_type"];
  opening_year: number;
  /** The last year that takes waste. */
  closing_year: number;
  /** Give this or `tonnes_per_day`. Tonnes are metric in every country. */
  tonnes_per_year?: number;
  /** The mean over all 365 days. */
  tonnes_per_day?: number;
  /** A fraction a year, such as 0.02. The waste given is then that of the opening year. */
  growth?: number;
  /** The permitted capacity. The last year's waste then goes on until the site is full. */
  design_capacity_t?: number;
  /** The first year of gas collection. Left out, `never`. */
  wells_from?: number | "never";
  /** The year that counts as now. Left out, this year. */
  as_of?: number;
}

/**
 * A project with the model, composition, cover and flare that suit the site, each as an ordinary key.
 * Throws an `Error` that names the field and the cause.
 */
export function newSite(site: NewSite): Project;

export {};
