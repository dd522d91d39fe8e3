// A program written against the types of release 0.1.0. It must compile under --strict in every later one.

import ready, { appraise, estimate, forecast, mount, readWaste } from "midden";
import type {
  Appraisal,
  CalibrationSettings,
  ChangeEvent,
  CollectionSettings,
  ColumnName,
  Composition,
  Estimate,
  FinanceSettings,
  Forecast,
  ForecastOptions,
  ImportChoices,
  ImportQuestion,
  Material,
  Measurement,
  Model,
  ModelEstimate,
  ModelKind,
  Mounted,
  MountOptions,
  PlantSettings,
  Project,
  Scenario,
  ScenarioChanges,
  Stream,
  UncertaintySettings,
  View,
  WasteReading,
  WasteUnit,
  WasteYear,
} from "midden";

// prettier-ignore
const project: Project = {
  "format": 1,
  "name": "Every key of format 1",
  "notes": "Frozen: never edit this file. Déchets, 垃圾, <b>\"quoted\"</b>",
  "units": "us",
  "waste": [
    {"year":1998,"tonnes":90000.5,"estimated":true},
    {"year":2000,"tonnes":{"mixed":1000,"household":1700,"commercial":2400,"industrial":3100,"bulky":3800,"sweepings":4500,"demolition":5200,"sludge":5900,"agricultural":6600,"composting_residue":7300,"shredder":8000,"soil":8700,"food":9400,"garden":10100,"paper":10800,"wood":11500,"textiles":12200,"nappies":12900,"inert":13600}}
  ],
  "composition": {"food":0.4,"garden":0.1,"paper":0.15,"wood":0.05,"textiles":0.04,"nappies":0.03},
  "composition_periods": [
    {"from_year":2010,"composition":{"food":0.2,"garden":0.05,"paper":0.2,"wood":0.06,"textiles":0.03,"nappies":0.02}}
  ],
  "models": [
    {"kind":"landgem","label":"My landgem","bioreactor":true,"preset":"inventory","k":0.07,"l0":120},
    {"kind":"china","label":"My china","bioreactor":false,"zone":"hot_wet","coal_ash":true,"fires":true,"k":0.07,"l0":65,"compacted":false,"focused_tipping":false,"leachate_seeps":true,"deep":false,"daily_cover":false,"intermediate_cover":false,"liner":false,"coverage":"0_20","collection_efficiency":0.5},
    {"kind":"scholl_canyon","label":"My scholl_canyon","bioreactor":true,"k":0.07,"l0":120,"lag_years":1.5},
    {"kind":"ipcc","label":"My ipcc","bioreactor":true,"edition":"2006","climate":"tropical_wet","site_type":"uncategorised","mcf":0.9,"delay_months":3,"yield_factor":0.8,"decay_factor":1.5,"region_2006":"caribbean","region_2019":"western_europe","doc_food":0.135,"docf_food":0.45,"k_food":0.222,"doc_garden":0.18,"docf_garden":0.45,"k_garden":0.12,"doc_paper":0.36,"docf_paper":0.45,"k_paper":0.072,"doc_wood":0.387,"docf_wood":0.45,"k_wood":0.036,"doc_textiles":0.216,"docf_textiles":0.45,"k_textiles":0.072,"doc_nappies":0.216,"docf_nappies":0.45,"k_nappies":0.12,"doc_sludge":0.045,"docf_sludge":0.45,"k_sludge":0.222,"doc_demolition":0.036,"docf_demolition":0.45,"k_demolition":0.036},
    {"kind":"ipcc_bulk","label":"My ipcc_bulk","bioreactor":true,"climate":"tropical_wet","site_type":"uncategorised","mcf":0.9,"k":0.07,"doc":0.15,"docf":0.6,"delay_months":3},
    {"kind":"subpart_hh","label":"My subpart_hh","bioreactor":true,"rule":"amended","rainfall":"over_40_in","k":0.05,"doc":0.15,"docf":0.6,"mcf":0.9,"area_uncollected_m2":10000.0,"area_daily_m2":20000.0,"area_intermediate_m2":30000.0,"area_final_m2":40000.0,"k_before_2010":0.03,"doc_before_2010":0.22},
    {"kind":"cdm","label":"My cdm","bioreactor":true,"climate":"tropical_wet","site_type":"uncategorised","mcf":0.9,"phi":0.85,"captured_fraction":0.2,"yield_factor":0.8,"decay_factor":1.5,"region_2006":"caribbean","region_2019":"northern_america","doc_food":0.135,"docf_food":0.45,"k_food":0.222,"doc_garden":0.18,"docf_garden":0.45,"k_garden":0.12,"doc_paper":0.36,"docf_paper":0.45,"k_paper":0.072,"doc_wood":0.387,"docf_wood":0.45,"k_wood":0.036,"doc_textiles":0.216,"docf_textiles":0.45,"k_textiles":0.072,"doc_nappies":0.216,"docf_nappies":0.45,"k_nappies":0.12,"doc_sludge":0.045,"docf_sludge":0.45,"k_sludge":0.222,"doc_demolition":0.036,"docf_demolition":0.45,"k_demolition":0.036},
    {"kind":"tno_zero_order","label":"My tno_zero_order","bioreactor":true,"k":3,"household_share":0.4},
    {"kind":"tno_first_order","label":"My tno_first_order","bioreactor":true,"z":0.7,"k":0.07,"carbon_set":"later","household_share":0.4},
    {"kind":"tno_multi_phase","label":"My tno_multi_phase","bioreactor":true,"z":0.7,"k_fast":0.25,"k_moderate":0.12,"k_slow":0.02,"household_share":0.4},
    {"kind":"tno_second_order","label":"My tno_second_order","bioreactor":true,"z":0.7,"k":0.002,"household_share":0.4},
    {"kind":"afvalzorg","label":"My afvalzorg","bioreactor":true,"z":0.7,"k_fast":0.25,"k_moderate":0.12,"k_slow":0.02,"household_share":0.4},
    {"kind":"gassim","label":"My gassim","bioreactor":true,"k_fast":0.25,"k_moderate":0.12,"k_slow":0.02,"yield_factor":0.8,"household_share":0.4},
    {"kind":"french_eprtr","label":"My french_eprtr","bioreactor":true,"yield_factor":0.8,"household_share":0.4},
    {"kind":"tabasaran","label":"My tabasaran","bioreactor":true,"carbon_kg_per_t":180,"waste_temperature_c":35,"lag_years":1,"fast_share":0.5,"moderate_share":0.2,"half_life_fast":3,"half_life_moderate":9,"half_life_slow":20},
    {"kind":"yield_curve","label":"My yield_curve","bioreactor":true,"gas_m3_per_t":[0,20,10,5],"yield_factor":0.5}
  ],
  "missing_years": "interpolate",
  "closure_year": 2030,
  "design_capacity_t": 9000000,
  "last_year": 2070,
  "methane_fraction": 0.55,
  "cover": "final",
  "collection_efficiency": 0.8,
  "collection_by_year": [
    {"year":2005,"efficiency":0.3},
    {"year":2012,"efficiency":0.85}
  ],
  "oxidation": 0.05,
  "flare": "enclosed",
  "destruction_efficiency": 0.95,
  "gwp_source": "ar6_20",
  "gwp": 80,
  "reference_temperature": "60f",
  "temperature_c": 12,
  "rain_mm": 900,
  "evaporation_mm": 700,
  "measured": [
    {"year":2015,"methane_t":5200},
    {"year":2016,"gas_m3_h":1700},
    {"year":2017,"gas_m3_h":1800,"methane_fraction":0.52}
  ],
  "meter_temperature": "20c",
  "bioreactor": {"start_year":2014,"decay_factor":2,"settlement":0.2,"management_factor":0.6,"cycle_years":5,"refill":true,"refill_until":2040},
  "emissions": {"co_disposal":true,"nmoc_basis":"landgem_2","nmoc_ppmv":900,"inventory_year":2020,"tier1_rule":"older","tier1_records":"mean","tier1_arid":true,"tier1_nmoc_ppmv":1000,"design_volume_m3":5000000.0},
  "compounds": [
    {"name":"Benzene","ppmv":3},
    {"name":"D5","ppmv":1.5,"molecular_weight":370.8}
  ],
  "uncertainty": {"tonnage":0.2,"composition":0.5,"decay":0.2,"yield":0.4,"collection":0.1,"typical_recovery_kg_t":15,"gap_below":0.3,"gap_above":0.7,"from_year":2025,"span_years":10,"draws":300,"seed":7,"drift":-0.01,"wander":0.1,"scatter":0.15,"settling_years":20},
  "calibration": {"compare":"all","fit":"yield","weighting":"relative"},
  "collection": {"footprint_m2":150000,"waste_volume_m3":3000000.0,"waste_density_t_m3":1.1,"well_depth_share":0.85,"radius_m":40,"length_to_width":3,"design_flow_m3_h":5000,"blower_distance_m":200,"borehole_radius_m":0.45,"permeability_m2":3e-11,"connectors_uphill":true,"headers_uphill":true,"main_uphill":true,"speed_with_m_s":10,"speed_against_m_s":6,"loss_limit_pa_m":3,"least_connector_mm":100,"least_header_mm":150,"connector_length_m":10,"roughness_mm":0.05,"gas_density_kg_m3":1.15,"viscosity_pa_s":1.4e-05,"delivery_pa":5000,"blower_efficiency":0.7,"pipe_sizes":{"connector":65,"header_2":150,"outlet_3":200,"main_1":300}},
  "plant": {"technology":"engine","start_year":2025,"life_years":12,"sizing":"manual","capacity_kw":1500,"heat_recovery":true,"efficiency":0.38,"own_use":0.1,"availability":0.85,"methane_mj_m3":35,"volumes":"mass","blower_kwh_m3":0.03,"home_kwh":3000,"waste_depth_m":25,"wells":40,"plant_cost":4000000.0,"plant_cost_per_kw":1500,"running_cost":300000.0,"running_cost_per_kwh":0.03,"mobilisation_cost":50000.0,"well_cost":15000,"flare_cost":200000.0,"well_running_cost":1500,"flare_running_cost":9000,"co2_fraction":0.4,"oxygen_fraction":0.01,"hydrogen_fraction":0.002,"moisture_ppm":100,"siloxanes_ppbv":5,"particle_size_um":2,"alkali_ppm":0.3,"heat_ratio":0.9,"heat_sold":0.6,"heat_recovery_cost":500000.0,"pipeline_m":4000,"pipeline_cost":900000.0,"quote_year":2020},
  "finance": {"electricity_price":0.15,"price_escalation":0.03,"carbon_price":10,"discount_rate":0.06,"tax_rate":0.25,"grant":1000000.0,"down_payment":0.3,"inflation":0.04,"equipment_inflation":0.035,"credit_methane":false,"credit_displaced":false,"grid_co2_kg_kwh":0.3,"interest_rate":0.07,"loan_years":6,"gas_price":7,"heat_price":8,"fuel_co2_kg_kwh":0.27},
  "scenarios": [
    {"name":"Public","finance":{"tax_rate":0,"down_payment":null}},
    {"name":"Kept","complete":true,"model":{"kind":"ipcc","label":"Inventory","edition":2006},"bioreactor":{"start_year":2026},"collection":{"radius_m":35},"plant":{"technology":"turbine"},"finance":{"electricity_price":0.12}}
  ],
  "sites": [
    {"name":"North","waste":[{"year":2000,"tonnes":30000},{"year":2001,"tonnes":{"household":20000,"sludge":500},"estimated":true},{"year":2004,"tonnes":35000}],"measured":[{"year":2005,"methane_t":90},{"year":2006,"gas_m3_h":40,"methane_fraction":0.48}]},
    {"name":"South","waste":[{"year":1995,"tonnes":10000}]}
  ]
};

export const parts: [
  WasteYear[],
  Model[],
  Composition?,
  Measurement[]?,
  UncertaintySettings?,
  CalibrationSettings?,
  CollectionSettings?,
  PlantSettings?,
  FinanceSettings?,
  Scenario[]?,
  ScenarioChanges<PlantSettings>?,
] = [
  project.waste,
  project.models,
  project.composition,
  project.measured,
  project.uncertainty,
  project.calibration,
  project.collection,
  project.plant,
  project.finance,
  project.scenarios,
  { wells: null, life_years: 12 },
];

export function vary(kinds: ModelKind[], stream: Stream, material: Material, report: string): Project {
  const varied: Project = {
    waste: [{ year: 2020, tonnes: { [stream]: 1000 } }],
    models: kinds.map((kind) => ({ kind, label: kind })),
    composition: { [material]: 0.5 },
    gwp_source: report,
  };
  const first: Model = varied.models[0];
  if (first.k === undefined) first.k = 0.04;
  return varied;
}

const result: Estimate = estimate(project);
const model: ModelEstimate = result.models[0];
const options: ForecastOptions = { draws: 100, seed: 1 };
const band: Forecast = forecast(project, options);
const plant: Appraisal = appraise(project);

export const kind: ModelKind = model.kind;
export const numbers: number[] = [
  model.reference_celsius,
  plant.capacity_kw,
  plant.units,
  plant.wells,
  plant.capital,
  plant.npv,
];
export const optional: (number | null)[] = [
  model.lifetime_methane_t,
  plant.irr,
  plant.payback_years,
  plant.discounted_payback_years,
  plant.levelised_cost,
  plant.break_even_price,
];
export const yearly: number[][] = [
  result.years,
  result.waste_t,
  model.gas_m3,
  model.methane_m3,
  model.methane_t,
  model.collected_methane_t,
  model.oxidised_methane_t,
  model.emitted_methane_t,
  model.co2_t,
  model.nmoc_t,
  model.extras["stored_carbon_t"],
  band.years,
  band.collected_methane_t.p10,
  band.collected_methane_t.p50,
  forecast(project).collected_methane_t.p90,
  plant.years,
  plant.cash_flow,
  plant.net_kwh,
  plant.heat_kwh,
  plant.running_cost,
];
export const sentences: string[][] = [
  [model.name],
  result.warnings,
  model.assumptions,
  band.notes,
  band.warnings,
  plant.warnings,
];

export function read(file: ArrayBuffer, unit: WasteUnit, column: ColumnName): WasteYear[] | null {
  const choices: ImportChoices = {
    sheet: 1,
    date_column: column,
    amount_column: [column, "Tonnes"],
    unit,
    where: { site: ["North", 2] },
    stream_column: "none",
    streams: { Bins: "household" },
    header_row: 1,
    encoding: "gbk",
    decimal_mark: "comma",
    date_order: "day_first",
    fiscal_year: "end",
    year: 2020,
    ranges: "spread",
    gaps: "repeat",
    duplicates: "last",
    totals: "parts",
    subtotals: "leave_out",
    cumulative: "as_given",
    unreadable: "skip",
    population: 1000,
    density: 0.8,
    days_a_year: 300,
  };
  const reading: WasteReading = readWaste(file, "waste.csv", choices);
  const question: ImportQuestion | undefined = reading.questions[0];
  if (!question) return reading.waste;
  const key: keyof ImportChoices = question.key;
  sentences.push(reading.notes, [question.text, question.column ?? "", question.options[0].label]);
  const answer: string = question.options[0].value;
  return readWaste(new Uint8Array(file), "waste.csv", { ...choices, [key]: answer }).waste;
}

export async function show(element: Element): Promise<Project | undefined> {
  await ready();
  const views: View[] = ["waste", "gas", "emissions", "forecast", "collection", "energy", "sites", "report"];
  const setup: MountOptions = {
    project,
    views,
    units: "us",
    theme: "dark",
    accent: "red",
    read_only: true,
    autosave: "a",
  };
  const calculator: Mounted = mount(element, setup);
  element.addEventListener("change", (event) => {
    const change: CustomEvent<{ project: Project }> = event as ChangeEvent;
    calculator.project = (event as ChangeEvent).detail.project ?? change.detail.project;
  });
  mount(document.body).unmount();
  const tag = document.createElement("midden-calculator");
  tag.project = calculator.project;
  document.body.append(tag);
  return tag.project;
}
