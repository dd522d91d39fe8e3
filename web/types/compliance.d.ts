import type { Project } from "./project";

/** The equations of 40 CFR 98.343, in tonnes of methane. */
export interface SubpartHh {
  /** Generated, by the project's `subpart_hh` model or else by the rule in force that year. */
  hh1: number;
  /** Recovered, by the meter. */
  hh4: number | null;
  /** Generated less oxidised, by the model. A site without wells emits this. */
  hh5: number;
  /** Emitted, by the model. */
  hh6: number | null;
  /** Generated less oxidised, by the meter. */
  hh7: number | null;
  /** Emitted, by the meter. */
  hh8: number | null;
  /** Which is reported as the emissions. */
  report: "hh5" | "hh8" | "hh6_or_hh8" | null;
  gwp: number;
  edition: string;
  missing: string[];
}

/** The NMOC emission rate of 40 CFR 60.764. */
export interface Nmoc {
  /** Whether the site is large enough for the rule. `null` if that is unknown. */
  applies: boolean | null;
  tier: 1 | 2 | 3;
  /** In the year, before any control. A tonne is the rule's Mg. */
  tonnes: number;
  threshold_t: number;
  first_year_over: number | null;
  missing: string[];
}

/** Credits by the CDM's methodology ACM0001. */
export interface Acm0001 {
  /** The credits. */
  reduction_co2e_t: number;
  /** The baseline of tool 04. */
  baseline_co2e_t: number;
  /** Whether the methane captured was metered, and not forecast. */
  metered: boolean;
  captured_methane_t: number;
  /** F_PJ: used or burnt. */
  destroyed_methane_t: number;
  /** F_BL: what would have been destroyed anyway. */
  baseline_methane_t: number;
  missing: string[];
}

export interface CompoundRelease {
  name: string;
  ppmv: number;
  hap: boolean;
  voc: boolean;
  generated_t: number;
  emitted_t: number;
}

/** What reaches the air in the year after collection and burning, by the first model. */
export interface Pollutants {
  nmoc_t: number;
  hap_t: number;
  voc_t: number;
  so2_t: number;
  hcl_t: number;
  co2_from_burning_t: number;
  /** From burning, as are the next two. They need the burner's own factors. */
  nox_t: number | null;
  co_t: number | null;
  particles_t: number | null;
  /** Carbon dioxide, NMOC, and then each trace compound in the gas. */
  compounds: CompoundRelease[];
  missing: string[];
}

/** A figure that cannot be had is `null`, and the `missing` beside it says why. */
export interface Compliance {
  year: number;
  subpart_hh: SubpartHh;
  nmoc: Nmoc;
  acm0001: Acm0001;
  pollutants: Pollutants;
  warnings: string[];
}

export interface ComplianceOptions {
  /** Left out, `emissions.inventory_year`, then `as_of`, then the year of peak gas. */
  year?: number;
}

/**
 * One year's figures for regulators and carbon registries. It is screening, not legal advice.
 * Throws an `Error` that names the field and the cause.
 */
export function compliance(project: Project, options?: ComplianceOptions): Compliance;
