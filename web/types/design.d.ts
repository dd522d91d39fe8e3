import type { Project } from "./project";

/** All the pipes that have the same duty. */
export interface Pipe {
  /** Its key in `collection.pipe_sizes`. */
  key: "connector" | `${"header" | "outlet" | "main"}_${number}`;
  name: string;
  count: number;
  diameter_mm: number;
  /** Of the longest, as is `loss_pa`, which includes its fittings. */
  length_m: number;
  total_length_m: number;
  flow_m3_h: number;
  speed_m_s: number;
  loss_pa: number;
  /** Whether the speed and the loss per metre are within their limits. */
  within_limits: boolean;
}

export interface Blower {
  flow_m3_h: number;
  /** The pressure lost on the worst path, from the waste to the blower. */
  suction_pa: number;
  delivery_pa: number;
  power_kw: number;
  /** What `appraise` charges at this flow: the same, or an allowance (`plant.blower_power`). */
  charged_kw: number;
}

/** Flows are of whole gas, at the first model's reference temperature. */
export interface Design {
  /** The number of wells, which `appraise` costs. */
  wells: number;
  well_depth_m: number;
  /** A well's radius of influence. */
  radius_m: number;
  spacing_m: number;
  footprint_m2: number;
  /** From the wells to the blower. */
  pipes: Pipe[];
  blower: Blower;
  warnings: string[];
}

/** Sizes the wells, pipes and blower for the first model's gas. Throws an `Error` that names the field and the cause. */
export function design(project: Project): Design;
