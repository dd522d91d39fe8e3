import type { Project } from "./project";

/** The machine's keys are those of a project's `microturbine`. Left out, each is as at Ylivieska. */
export type MicroturbineInputs = NonNullable<Project["microturbine"]> & {
  /** Left out, 15. */
  air_c?: number;
  /** Left out, 0. */
  elevation_m?: number;
  /** Left out, 0.55. */
  methane_fraction?: number;
};

/** The flows, temperatures and powers of a microturbine at full load. */
export interface Microturbine {
  /** Electricity left after the fuel compressor and the fans. */
  net_kw: number;
  /** At the lower heating value. */
  fuel_kw: number;
  /** Recovered from the exhaust. */
  heat_kw: number;
  /** Net power over the fuel's heat. */
  efficiency: number;
  /** At the generator. */
  gross_kw: number;
  turbine_kw: number;
  compressor_kw: number;
  fuel_compressor_kw: number;
  fans_kw: number;
  /** Heat that leaves by the stack. */
  stack_kw: number;
  air_kg_s: number;
  fuel_kg_s: number;
  /** Landfill gas, at 0 °C. */
  gas_m3_h: number;
  air_c: number;
  compressor_outlet_c: number;
  combustor_inlet_c: number;
  turbine_inlet_c: number;
  turbine_outlet_c: number;
  /** After the recuperator. */
  exhaust_c: number;
  /** After heat recovery. */
  stack_c: number;
  /** The per cent of net power lost for each 1 % of the air's pressure added behind the turbine. */
  back_pressure_sensitivity: number;
}

/**
 * A recuperated microturbine's cycle. Cold air gives no more than its rating.
 * Throws an `Error` that names the field and the cause, also for a cycle that cannot run.
 */
export function microturbine(inputs?: MicroturbineInputs): Microturbine;

/** What a probe in the waste shows while the wells are off. */
export interface BaroPneumaticInputs {
  /** Of the waste. */
  volume_m3: number;
  /** The share of that volume which gas fills. Left out, 0.3. */
  porosity?: number;
  /** The probe's mean pressure above the air's. */
  excess_pa: number;
  /** How long the probe's pressure lags behind the air's. */
  lag_minutes: number;
  /** The air's mean pressure. Left out, 101.325. */
  air_kpa?: number;
}

/**
 * The gas generated, at the waste's own temperature and pressure.
 * Throws an `Error` that names the field and the cause.
 */
export function baroPneumatic(inputs: BaroPneumaticInputs): { gas_m3_h: number };

export {};
