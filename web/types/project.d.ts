// Generated from schema() by scripts/generate.sh. Do not edit.

export type Stream = keyof TonnesByStream;

export type Material = keyof Composition;

export type ModelKind = keyof ModelsByKind;

/** A key that some kind of model has. */
export type ModelKey = { [Kind in ModelKind]: keyof ModelsByKind[Kind] }[ModelKind];

/** A model and the parameters that differ from its defaults. Another kind's key can be read, and is undefined. */
export type Model = {
  [Kind in ModelKind]: ModelsByKind[Kind] & { [Key in Exclude<ModelKey, keyof ModelsByKind[Kind]>]?: undefined };
}[ModelKind];

/** Keys to lay over the project's. `null` returns one to its default. */
export type ScenarioChanges<Settings> = { [Key in keyof Settings]?: Settings[Key] | null };

export type Project = {
  /** Waste placed. */
  waste: WasteYear[];
  /** Models. Emissions, forecasts and plants are worked out from the first model. */
  models: Model[];
  /** Format. Default: 1. */
  format?: 1 | 2;
  /** Project name. */
  name?: string;
  /** Notes. Printed on the report's front page. */
  notes?: string;
  /** Prepared by. Printed on the report's front page. */
  prepared_by?: string;
  /** Prepared for. Printed on the report's front page. */
  prepared_for?: string;
  /** Units. Default: `metric`. How the page shows values. Those in the project are always metric. */
  units?: "metric" | "us";
  /** Cells. Parts of the site, each with its own waste, wells and cap. The top-level waste is then empty. */
  cells?: Cell[];
  /** Composition. Shares of the wet mass. The rest is inert. Without a composition, a model uses that of a region. */
  composition?: Composition;
  /** Composition by period. Each row applies from its year until the next one. */
  composition_periods?: CompositionPeriod[];
  /** Collection efficiency by year. Each row applies from its year until the next one. */
  collection_by_year?: EfficiencyChange[];
  /** Measured recovery. The gas collected in each year: its methane by mass, or its mean flow. */
  measured?: Measurement[];
  /** Your own concentrations. */
  compounds?: Compound[];
  /** Sites. A portfolio of landfills, run with the project's own model and settings. */
  sites?: SiteRecord[];
  /** Country. An ISO 3166 code of two capital letters, such as KE. It changes no result by itself. */
  country?: string;
  /** Compare options until: 1800 to 2500 (year). If this is empty, it is 2050, or 20 years from now if that is later. */
  compare_until?: number;
  /** Methane in the gas: 0.01 to 1 (fraction). Default: 0.5. The value in LandGEM and the IPCC guidelines. */
  methane_fraction?: number;
  /** Type of cover. Default: `intermediate`. Wells collect 60 % under daily cover, 75 % under intermediate and 95 % under final, by the US rule until 2024. The rule now has 50, 65 and 85 %. */
  cover?: "daily" | "intermediate" | "final";
  /** Collection efficiency: 0 to 1 (fraction). Default: by `cover`; else 0.75. 40 CFR 98, table HH-3, as it was until 2024. A value that you enter also replaces that of the China and subpart HH models. */
  collection_efficiency?: number;
  /** Show volumes at. Default: `model`. Models are compared by mass, and shown as volumes at this temperature. */
  reference_temperature?: "model" | "0c" | "60f" | "20c";
  /** Oxidised in the cover: 0 to 1 (fraction). Default: 0.1. IPCC 2006: 10 % of uncollected methane under a soil cover, and 0 without. */
  oxidation?: number;
  /** Flare. Default: `ideal`. An enclosed flare destroys 90 % and an open one 50 %, under the CDM. */
  flare?: "ideal" | "subpart_hh" | "enclosed" | "open";
  /** Collected methane destroyed: 0 to 1 (fraction). Default: by `flare`; else 1. It follows the type of flare. The 90 % for an enclosed flare is from a second-hand copy. */
  destruction_efficiency?: number;
  /** IPCC report and time horizon. Default: `ar5`. Use the one that your reporting rule names. */
  gwp_source?: "sar" | "tar" | "ar4" | "ar5" | "ar5_feedback" | "ar6" | "ar6_fossil" | "ar6_sm7" | "tar_20" | "ar4_20" | "ar5_20" | "ar6_20" | "ar6_fossil_20" | "ar6_sm7_20" | (string & {});
  /** Global warming potential (GWP): 1 to 200. Default: by `gwp_source`; else 28. IPCC assessment reports. */
  gwp?: number;
  /** Mean temperature: -30 to 45 (°C). With the rain, this sets each model's climate zone. Hot means above 20 °C. A hot site is wet from 1,000 mm. */
  temperature_c?: number;
  /** Rain and snow: 0 to 15000 (mm/yr). The long-term mean. It sets the climate zone, and k in the US rules. */
  rain_mm?: number;
  /** Potential evapotranspiration: 0 to 5000 (mm/yr). Default: by `temperature_c`; else 337.644. Holdridge's rule: 58.93 mm per °C, with frozen months counted as 0 °C. Enter a measured value if you have one. */
  evaporation_mm?: number;
  /** Last year that waste is accepted: 1800 to 2500 (year). The table's last yearly tonnage repeats until the end of the year that you enter. */
  closure_year?: number;
  /** Design capacity: 1 to 1e12 (t). The table's last yearly tonnage repeats until the site is full, as in LandGEM. */
  design_capacity_t?: number;
  /** Missing years. Default: `empty`. What to do about years that are missing from the middle of the table. */
  missing_years?: "empty" | "repeat" | "interpolate";
  /** Waste diverted. Shares of materials that are kept out of the site. Each applies until a later row with the same material and destination. */
  diversion?: Diversion[];
  /** Wells collect gas from. Nothing is collected before the year that you enter. If this is empty, gas is collected since opening. */
  wells_from?: number | "never";
  /** Under a final cap from: 1800 to 2500 (year). If this is empty, the site has no final cap. */
  capped_from?: number;
  /** Collection efficiency under the cap: 0 to 1 (fraction). Default: 0.85. 40 CFR 98, table HH-3 as amended in 2024, for a final cover. */
  capped_efficiency?: number;
  /** This year: 1800 to 2500 (year). The year that counts as now. Plants, totals and inventories start from it. */
  as_of?: number;
  /** Last year of results: 1800 to 2500 (year). If this is empty, it is 140 years from opening, and at least 50 years after closure. */
  last_year?: number;
  /** Reference temperature of the flows. Default: `0c`. See the flow meter's data sheet. The default is 60 °F in US units, and 0 °C in metric. */
  meter_temperature?: "0c" | "60f" | "20c";
  /** Bioreactor. */
  bioreactor?: BioreactorSettings;
  /** Emissions. */
  emissions?: EmissionsSettings;
  /** Uncertainty. */
  uncertainty?: UncertaintySettings;
  /** Calibration. */
  calibration?: CalibrationSettings;
  /** Pressure test. */
  pressure_test?: PressureTestSettings;
  /** Collection. */
  collection?: CollectionSettings;
  /** Plant. */
  plant?: PlantSettings;
  /** Microturbine cycle. */
  microturbine?: MicroturbineSettings;
  /** Finance. */
  finance?: FinanceSettings;
  /** Scenarios. Options to compare with the site as it is. */
  scenarios?: Scenario[];
};

export type BioreactorSettings = {
  /** Bioreactor from: 1800 to 2500 (year). Leave this empty for a conventional landfill. */
  start_year?: number;
  /** Multiply the decay rate by: 1 to 50 (×). Default: 3. US EPA's WARM has a k of 0.12 for a bioreactor, and 0.04 for a conventional landfill. */
  decay_factor?: number;
  /** Volume lost to settlement: 0 to 1 (fraction). Default: 0.33. Sipatela 2017, section 3.7.4. */
  settlement?: number;
  /** Share of that volume reused: 0 to 1 (fraction). Default: 0.4. Sipatela 2017, section 3.7.4. */
  management_factor?: number;
  /** Time to settle: 1 to 100 (years). Default: 8. Sipatela 2017, section 3.7.4. */
  cycle_years?: number;
  /** Fill the recovered airspace with more waste. Default: true. Sipatela 2017, section 3.7.4. */
  refill?: boolean;
  /** Refill until: 1800 to 2500 (year). If this is empty, it is the last year of waste plus the time to settle. */
  refill_until?: number;
};

export type CalibrationSettings = {
  /** Models to rank. Default: `project`. Models that are not in the project start from their defaults. */
  compare?: "project" | "all";
  /** Parameters to fit. Default: `auto`. The other parameters keep their values. */
  fit?: "auto" | "yield";
  /** Minimise the squares of. Default: `absolute`. Differences follow Oonk et al. 1994. With ratios, small sites and years count as much as large ones. */
  weighting?: "absolute" | "relative";
};

export type CollectionSettings = {
  /** Rule for the number of wells. Default: `depth`. The real sites are those of US EPA's LMOP database. The rule by depth (Sipatela 2017) gives far more wells in shallow waste. */
  well_rule?: "typical" | "depth";
  /** Landfill area: 100 to 1e9 (m²). If this is empty, it is the volume of the waste divided by its depth. */
  footprint_m2?: number;
  /** Design flow: 0.01 to 1e7 (m³/h). If this is empty, it is the peak of collected gas in the first model. */
  design_flow_m3_h?: number;
  /** Ratio of length to width: 1 to 20 (×). Default: 1.5. The landfill is drawn as a rectangle. */
  length_to_width?: number;
  /** Distance from the waste to the blower: 0 to 5000 (m). Default: 30. This is Midden's own assumption. */
  blower_distance_m?: number;
  /** Waste volume: 100 to 1e11 (m³). If this is empty, it is the area times the depth, or else the tonnes divided by the density. */
  waste_volume_m3?: number;
  /** Waste density: 0.1 to 2.5 (t/m³). Default: 0.9. This is typical of compacted, settled waste; from memory, not checked. */
  waste_density_t_m3?: number;
  /** Well depth as a share of waste depth: 0.25 to 1 (fraction). Default: 0.75. Sipatela 2017, section 3.7.5. */
  well_depth_share?: number;
  /** Radius of influence: 2 to 500 (m). If this is empty, it follows the rule for the number of wells. If you enter it, it sets the number of wells. */
  radius_m?: number;
  /** Borehole radius: 0.02 to 1 (m). Default: 0.3. Sipatela 2017, section 3.7.5. */
  borehole_radius_m?: number;
  /** Waste permeability: 1e-15 to 1e-8 (m²). Default: 1.477e-11. Sipatela 2017, section 3.7.5. */
  permeability_m2?: number;
  /** Gas runs uphill in the connectors. Default: false. Condensate then drains against the gas, so the gas must flow more slowly. */
  connectors_uphill?: boolean;
  /** Gas runs uphill in the headers. Default: false. Condensate then drains against the gas, so the gas must flow more slowly. */
  headers_uphill?: boolean;
  /** Gas runs uphill in the main. Default: false. Condensate then drains against the gas, so the gas must flow more slowly. */
  main_uphill?: boolean;
  /** Maximum speed, flowing with the condensate: 1 to 60 (m/s). Default: 15. Sipatela 2017, section 3.7.5. */
  speed_with_m_s?: number;
  /** Maximum speed, flowing against the condensate: 1 to 60 (m/s). Default: 9. Sipatela 2017, section 3.7.5. */
  speed_against_m_s?: number;
  /** Maximum pressure loss: 0.1 to 1000 (Pa/m). Default: 8.17221. 25 mm of water in 30 m (Sipatela 2017). */
  loss_limit_pa_m?: number;
  /** Smallest connector: 50 to 1500 (mm). Default: 75. The value at Chunga landfill, Zambia (Sipatela 2017). */
  least_connector_mm?: number;
  /** Smallest header or main: 50 to 1500 (mm). Default: 100. This is an assumption. Small pipes block as the waste settles. */
  least_header_mm?: number;
  /** Length of a connector: 0.1 to 200 (m). Default: 3. This assumes that each header runs past its wells. */
  connector_length_m?: number;
  /** Pipe roughness: 0 to 3 (mm). Default: 0.0015. The value for smooth plastic. */
  roughness_mm?: number;
  /** Gas density: 0.5 to 2.5 (kg/m³). Default: 1.25. Sipatela 2017, section 3.7.5. */
  gas_density_kg_m3?: number;
  /** Gas viscosity: 5e-6 to 5e-5 (Pa·s). Default: 1.24e-5. Sipatela 2017, section 3.7.5. */
  viscosity_pa_s?: number;
  /** Delivery pressure: 0 to 50000 (Pa). Default: 0. Add the pressure that the knock-out pot, flare or plant needs. */
  delivery_pa?: number;
  /** Blower efficiency: 0.05 to 1 (fraction). Default: 0.6. This is Midden's own assumption. */
  blower_efficiency?: number;
  /** Gas temperature at the wellhead: 0 to 70 (°C). Default: 40. This is typical of warm waste. Measure your own. */
  wellhead_c?: number;
  /** Gas temperature in the pipes: -20 to 70 (°C). Default: 15. This is an assumption. Use the cold season, to size the condensate drains. */
  cooled_c?: number;
  /** Your own pipe sizes. A segment that is not listed gets the smallest size within the limits. */
  pipe_sizes?: {
    /** Well connector. */
    connector?: number;
    /** Header that drains N wells. */
    [key: `header_${number}`]: number | undefined;
    /** Header outlet that drains N wells. */
    [key: `outlet_${number}`]: number | undefined;
    /** Main that drains N headers. */
    [key: `main_${number}`]: number | undefined;
  };
};

export type EmissionsSettings = {
  /** Inventory year: 1800 to 2500 (year). If this is empty, it is this year. If the project has no current year, it is the peak year. */
  inventory_year?: number;
  /** US NMOC tiers. Default: true. Whether the Clean Air Act requires wells. */
  show_nmoc?: boolean;
  /** US greenhouse gas report. Default: true. The yearly figures of subpart HH. */
  show_subpart_hh?: boolean;
  /** Air pollutants. Default: true. After the flare, for a permit. */
  show_pollutants?: boolean;
  /** Carbon credits. Default: true. By the CDM's methodology ACM0001. */
  show_acm0001?: boolean;
  /** Canada's methane rule. Default: false. Only an indication. */
  show_canada?: boolean;
  /** California's methane rule. Default: false. Only an indication. */
  show_california?: boolean;
  /** The site also took hazardous waste. Default: false. This raises NMOC, benzene and toluene. */
  co_disposal?: boolean;
  /** Default concentrations. Default: `inventory`. The values of LandGEM 3.1 are from a second-hand copy. Its 550 ppmv is for waste placed from 1992. */
  nmoc_basis?: "inventory" | "caa" | "inventory_3_1" | "caa_3_1" | "landgem_2";
  /** NMOC as hexane: 0 to 1e6 (ppmv). Default: by `emissions.co_disposal`, `emissions.nmoc_basis`; else 600. US EPA's LandGEM. */
  nmoc_ppmv?: number;
  /** Other compounds destroyed: 0 to 1 (fraction). Default: 0.98. The level that 40 CFR 60.762 requires of a flare or an engine. No mercury is destroyed. */
  control_efficiency?: number;
  /** Nitrogen oxides: 0 to 10 (kg/GJ). The manufacturer's figure, based on the higher heating value. */
  nox_kg_gj?: number;
  /** Carbon monoxide from combustion: 0 to 10 (kg/GJ). The manufacturer's figure, based on the higher heating value. */
  co_kg_gj?: number;
  /** Particulate matter: 0 to 10 (kg/GJ). The manufacturer's figure, based on the higher heating value. */
  particles_kg_gj?: number;
  /** Design volume: 1 to 1e12 (m³). The volume in the permit. The rule applies from 2.5 million t and 2.5 million m³. */
  design_volume_m3?: number;
  /** Measured NMOC (Tier 2): 0 to 1e6 (ppmv). Default: 4000. This is the Tier 1 value. Enter a measured mean, as hexane, for Tier 2. */
  tier1_nmoc_ppmv?: number;
  /** Measured k (Tier 3): 0.0001 to 5 (1/yr). Enter this and a measured NMOC for Tier 3. */
  tier3_k?: number;
  /** Threshold. Default: `current`. 50 Mg is for subpart WWW, and for sites that filed a closure report by 27 September 2017. */
  tier1_rule?: "current" | "older";
  /** Waste acceptance rate. Default: `yearly`. 40 CFR 60.764(a)(1). */
  tier1_records?: "yearly" | "mean";
  /** Under 25 inches of rain a year. Default: by `rain_mm`; else false. It follows the site's rain, as a 30-year mean. With so little rain, k is 0.02 instead of 0.05. */
  tier1_arid?: boolean;
  /** Leave out inert waste and soil. Default: false. This is allowed where records show what the waste is and how much there is. */
  tier1_without_inerts?: boolean;
  /** Hours of normal collection: 0 to 8784 (h). The hours in the inventory year. If this is empty, it is the whole year. */
  hh_running_hours?: number;
  /** Hours of flow to the flare or engine: 0 to 8784 (h). If this is empty, it equals the hours of normal collection. */
  hh_flow_hours?: number;
  /** Hours of proper combustion: 0 to 8784 (h). If this is empty, it equals the hours of flow. */
  hh_burning_hours?: number;
  /** Gas sent off site: 0 to 1 (fraction). Default: 0. The rule counts it as wholly destroyed. */
  hh_off_site?: number;
  /** Oxidation in the report. Default: `site`. Table HH-4. Choose by what covers over half the area: final or intermediate soil, or a geomembrane with under 12 inches of soil. */
  hh_oxidation?: "site" | "flux" | "geomembrane";
  /** Area that holds waste: 1 to 1e9 (m²). If this is empty, it is the sum of the areas under each type of cover. */
  hh_area_m2?: number;
  /** GWP for the report: 1 to 200. If this is empty, it is 21 until 2012, 25 until 2023, and then 28; not checked against the source. */
  hh_gwp?: number;
  /** Gas temperature: -50 to 150 (°C). If this is empty, it is the reference temperature of the measured flows. */
  hh_gas_temperature_c?: number;
  /** Absolute gas pressure: 0.1 to 20 (atm). Default: 1. At the meter. */
  hh_gas_pressure_atm?: number;
  /** Moisture basis. Default: `same`. */
  hh_moisture_basis?: "same" | "wet_flow" | "dry_flow";
  /** Water in the gas: 0 to 0.5 (fraction). Default: 0. By volume. */
  hh_moisture?: number;
  /** Gas used for energy: 0 to 1 (fraction). Default: 0. The rest goes to the flare. */
  acm_used_share?: number;
  /** Some gas must be burnt already. Default: false. Tick this if a law or a contract requires it, or if gas was burnt before the project. */
  acm_required?: boolean;
  /** Methane destroyed without the project: 0 to 1e9 (t/yr). The required or metered amount. If this is empty, it is 20 % of what the project destroys. */
  acm_baseline_t?: number;
  /** CO₂ of the energy displaced: 0 to 1e9 (t/yr). Default: 0. What other power stations or boilers would have emitted. */
  acm_displaced_t?: number;
  /** The project's own CO₂: 0 to 1e9 (t/yr). Default: 0. It comes from the electricity and fuel that the project buys, such as for its blowers. */
  acm_project_t?: number;
  /** Share counted as recoverable: 0 to 1 (fraction). Default: 0.75. California's method for heat input; not checked against the source. */
  california_recovery?: number;
  /** Measured emissions. From a surface survey, an aircraft or a satellite. A year may have several measurements. */
  surveys?: Survey[];
  /** Methane that migrates sideways: 0 to 1e9 (t/yr). Default: 0. Momo 2009, section 3.1. */
  migrated_t?: number;
  /** Methane stored in the waste: 0 to 1e9 (t/yr). Default: 0. Momo 2009, section 3.1. */
  stored_t?: number;
};

export type FinanceSettings = {
  /** Currency. Default: `USD`. An ISO 4217 code. Prices, quotes and results are in this currency. Defaults and ranges in US dollars are converted to it. */
  currency?: string;
  /** Exchange rate: 0.001 to 1e9 ($ per US$). The amount that one US dollar buys. It is needed because the default costs are US prices. */
  exchange_rate?: number;
  /** Assume missing prices. Default: true. If this is not ticked, Midden asks for a missing price and shows the plant at its break-even price. */
  assume_prices?: boolean;
  /** Electricity price: 0 to 100 ($/kWh). Default: by `finance.assume_prices`; else 0.094. This is Zambia's residential tariff (Sipatela 2017), so enter your own. The blowers' electricity is bought at this price too. */
  electricity_price?: number;
  /** Gas price: 0 to 10000 ($/GJ). Default: by `finance.assume_prices`; else 4. This is an assumption. Enter what a customer would pay for raw gas. */
  gas_price?: number;
  /** Pipeline gas price: 0 to 10000 ($/GJ). The price of gas that is upgraded for the grid. If this is empty, the gas price is used. */
  pipeline_gas_price?: number;
  /** Renewable fuel credit: 0 to 10000 ($/GJ). Default: 0. Paid on pipeline gas, on top of its price. It does not rise. */
  fuel_credit?: number;
  /** Heat price: 0 to 10000 ($/GJ). Default: 5. This is an assumption. Enter what your customer would pay. */
  heat_price?: number;
  /** Yearly rise in prices: -0.5 to 1 (fraction). Default: 0.01. From a study of Chunga landfill, Zambia (Sipatela 2017). */
  price_escalation?: number;
  /** Carbon price: 0 to 10000 ($/t). Default: 0. Paid on the CO₂e avoided. It does not rise. */
  carbon_price?: number;
  /** Credit the methane destroyed. Default: true. Untick if the law already requires the gas to be burnt. */
  credit_methane?: boolean;
  /** Credit the energy displaced. Default: true. From a study of Chunga landfill, Zambia (Sipatela 2017). */
  credit_displaced?: boolean;
  /** CO₂ of grid electricity: 0 to 3 (kg/kWh). Default: by `finance.assume_prices`; else 0.561. Worked out from the credits in Sipatela 2017. Enter the figure for your grid. */
  grid_co2_kg_kwh?: number;
  /** CO₂ of the fuel displaced: 0 to 3 (kg/kWh). Default: 0.181. Natural gas. */
  fuel_co2_kg_kwh?: number;
  /** Discount rate: 0 to 1 (fraction). Default: 0.09. From a study of Chunga landfill, Zambia (Sipatela 2017). */
  discount_rate?: number;
  /** Tax rate: 0 to 1 (fraction). Default: 0. A public body pays none. */
  tax_rate?: number;
  /** Grant: 0 to 1e12 ($). Default: 0. It is paid in the year of construction. */
  grant?: number;
  /** Down payment: 0 to 1 (fraction). Default: 1. The rest of the capital is borrowed. */
  down_payment?: number;
  /** Interest rate: 0 to 1 (fraction). Default: 0.11. From a study of Chunga landfill, Zambia (Sipatela 2017). */
  interest_rate?: number;
  /** Loan term: 0 to 100 (years). Default: 10. From a study of Chunga landfill, Zambia (Sipatela 2017). */
  loan_years?: number;
  /** Inflation of O&M costs: -0.5 to 1 (fraction). Default: 0.025. LFGcost-Web's default, from memory, not checked. */
  inflation?: number;
  /** Inflation of equipment: -0.5 to 1 (fraction). Default: 0.02. From a study of Chunga landfill, Zambia (Sipatela 2017). */
  equipment_inflation?: number;
  /** Update old costs with. Default: `inflation`. US consumer prices are known up to 2025. The inflation rates apply after that. */
  cost_index?: "inflation" | "us_cpi";
  /** Ratio of local costs to US costs: 0.01 to 100 (×). Default: 1. This multiplies the default costs of construction and O&M, but not your quotes. */
  local_cost_factor?: number;
  /** Uncertainty of the price: 0 to 0.6 (fraction). Default: 0. There is a 10 % chance that it is lower by more than this, and a 10 % chance that it is higher by more. */
  price_uncertainty?: number;
  /** Uncertainty of the capital cost: 0 to 0.6 (fraction). Default: 0. There is a 10 % chance that it is lower by more than this, and a 10 % chance that it is higher by more. */
  capital_uncertainty?: number;
  /** Cost of composting: -10000 to 10000 ($/t). The cost of each tonne diverted, at this year's prices. Include capital, and subtract sales and the landfill costs saved. */
  compost_cost_per_t?: number;
  /** Cost of digestion: -10000 to 10000 ($/t). The cost of each tonne diverted, at this year's prices. Include capital, and subtract sales and the landfill costs saved. */
  digestion_cost_per_t?: number;
  /** Cost of recycling: -10000 to 10000 ($/t). The cost of each tonne diverted, at this year's prices. Include capital, and subtract sales and the landfill costs saved. */
  recycling_cost_per_t?: number;
  /** Cost of incineration: -10000 to 10000 ($/t). The cost of each tonne diverted, at this year's prices. Include capital, and subtract sales and the landfill costs saved. */
  burning_cost_per_t?: number;
  /** Cost of prevention: -10000 to 10000 ($/t). The cost of each tonne diverted, at this year's prices. Include capital, and subtract sales and the landfill costs saved. */
  prevention_cost_per_t?: number;
  /** Cost of the cap: 0 to 1e12 ($). The total at this year's prices, without wells and flare. */
  cap_cost?: number;
  /** Cost of closing: 0 to 1e12 ($). The total at this year's prices, without wells and flare. */
  closure_cost?: number;
  /** Cost of the new cell: 0 to 1e12 ($). The total at this year's prices, without wells and flare. */
  new_cell_cost?: number;
  /** Cost of the bioreactor: 0 to 1e12 ($). The total at this year's prices, without wells and flare. */
  bioreactor_cost?: number;
  /** Method for carbon credits. Default: `destroyed`. ACM0001 gives far fewer credits. It is the default with the CDM model. */
  credit_method?: "destroyed" | "acm0001";
  /** Some gas must be burnt already. Default: false. Tick this if a law or a contract requires it, or if gas was burnt before the project. */
  acm_required?: boolean;
  /** Methane destroyed without the project: 0 to 1e9 (t/yr). The required or metered amount. If this is empty, it is 20 % of what the project destroys. */
  acm_baseline_t?: number;
  /** The project's own CO₂: 0 to 1e9 (t/yr). Default: 0. It comes from the electricity and fuel that the project buys, such as for its blowers. */
  acm_project_t?: number;
};

export type MicroturbineSettings = {
  /** Rated air flow: 0.01 to 100 (kg/s). Default: 0.79. Typical of a Turbec T100, the unit at Ylivieska landfill, Finland. */
  air_flow_kg_s?: number;
  /** Pressure ratio: 1.01 to 40 (×). Default: 4.5. Typical of a Turbec T100, the unit at Ylivieska landfill, Finland. */
  pressure_ratio?: number;
  /** Turbine inlet temperature: 100 to 1600 (°C). Default: 950. Typical of a Turbec T100, the unit at Ylivieska landfill, Finland. */
  turbine_inlet_c?: number;
  /** Compressor: 0.05 to 1 (fraction). Default: 0.78. Adjusted so that the cycle gives the 112 kW of the unit at Ylivieska landfill, Finland. */
  compressor_efficiency?: number;
  /** Turbine: 0.05 to 1 (fraction). Default: 0.82. Adjusted so that the cycle gives the 112 kW of the unit at Ylivieska landfill, Finland. */
  turbine_efficiency?: number;
  /** Recuperator: 0 to 1 (fraction). Default: 0.88. Adjusted so that the cycle gives the 112 kW of the unit at Ylivieska landfill, Finland. */
  recuperator_effectiveness?: number;
  /** Generator: 0.05 to 1 (fraction). Default: 0.89. Adjusted so that the cycle gives the 112 kW of the unit at Ylivieska landfill, Finland. */
  generator_efficiency?: number;
  /** Fuel compressor: 0.05 to 1 (fraction). Default: 0.6. Adjusted so that the cycle gives the 112 kW of the unit at Ylivieska landfill, Finland. */
  fuel_compressor_efficiency?: number;
  /** Gas supply pressure, gauge: -20 to 5000 (kPa). Default: 6.3. The value at Ylivieska landfill, Finland (Momo 2009). */
  supply_kpa?: number;
  /** Gas temperature: -30 to 100 (°C). Default: 24. The value at Ylivieska landfill, Finland (Momo 2009). */
  fuel_c?: number;
  /** Fuel pressure, absolute: 50 to 10000 (kPa). Default: 682. The value at Ylivieska landfill, Finland (Momo 2009). */
  fuel_kpa?: number;
  /** Fan power: 0 to 10000 (kW). Default: 2. The value at Ylivieska landfill, Finland (Momo 2009). */
  fans_kw?: number;
  /** Pressure lost before the turbine: 0 to 0.5 (fraction). Default: 0.05. This is Midden's own assumption. */
  loss_before_turbine?: number;
  /** Pressure lost after the turbine: 0 to 0.5 (fraction). Default: 0.03. This is Midden's own assumption. */
  loss_after_turbine?: number;
  /** Extra back pressure: 0 to 100 (kPa). Default: 0. It comes from a long duct, a silencer or a boiler. */
  back_pressure_kpa?: number;
  /** Exhaust temperature after heat recovery: 20 to 600 (°C). Default: 70. This is Midden's own assumption. */
  stack_c?: number;
};

export type PlantSettings = {
  /** Waste depth: 1 to 300 (m). Default: 18. The value at Chunga landfill, Zambia (Sipatela 2017). With the typical number of wells, it follows the tonnage. */
  waste_depth_m?: number;
  /** Wells: 1 to 20000. The total, including existing wells. If this is empty, Midden works it out, and wells are bought as the waste arrives. */
  wells?: number;
  /** Wells already built: 0 to 20000. Default: 0. They are not bought again. The plant pays to run them. */
  existing_wells?: number;
  /** A blower and flare are already built. Default: false. It is not bought again, and the methane that it destroys earns no credit. */
  existing_flare?: boolean;
  /** Technology. Default: `engine`. The results also compare all the technologies. */
  technology?: "flare" | "engine" | "small_engine" | "turbine" | "microturbine" | "direct_use" | "pipeline_gas";
  /** First year of operation: 1800 to 2500 (year). If this is empty, it is the first year with wells and half the peak gas. That is at least two years from now, and after any measured year. */
  start_year?: number;
  /** Project life: 1 to 100 (years). Default: 15. US EPA's LFGcost-Web, as printed in Sipatela 2017. */
  life_years?: number;
  /** Capacity: 1 to 1e7 (kW). This is used if the plant is sized for a capacity that you enter. For a gas plant, it is the energy in the gas that it takes in. */
  capacity_kw?: number;
  /** Size the plant for. Default: by `plant.capacity_kw`; else `maximum`. The flows are those during the plant's life. Gas beyond its capacity is flared. */
  sizing?: "minimum" | "mean" | "maximum" | "best_npv" | "manual";
  /** Base the size and the verdict on. Default: `model`. The forecast allows for measurements, and for real sites collecting less than models predict. */
  basis?: "forecast" | "model";
  /** Distance to the customer: 0 to 200000 (m). Default: 1609.34. One mile is assumed. Enter your own distance. */
  pipeline_m?: number;
  /** Recover heat. Default: false. This needs a customer for hot water close by. */
  heat_recovery?: boolean;
  /** Ratio of heat to gross power: 0 to 10 (×). Default: by `plant.technology`; else 1.11367. Momo 2009 for a microturbine. For other plants it is LFGcost-Web's value, from memory, not checked. */
  heat_ratio?: number;
  /** Share of the heat sold: 0 to 1 (fraction). Default: 1. Lower it if the demand is seasonal. */
  heat_sold?: number;
  /** Derate for temperature and elevation. Default: false. A generator gives less power in hot or thin air, so a larger one must be bought. */
  derate?: boolean;
  /** Air temperature: -50 to 55 (°C). The yearly mean. If this is empty, it is the site's mean temperature, or else 15 °C. */
  air_c?: number;
  /** Elevation: -500 to 6000 (m). Default: 0. The height above sea level. */
  elevation_m?: number;
  /** Allow for part load. Default: false. Efficiency falls when there is too little gas for full load. As few units as possible are run. */
  part_load?: boolean;
  /** Largest unit: 1 to 1e7 (kW). Default: by `plant.technology`; else 1600. This is an assumption. The plant is split into equal units no larger than this. */
  unit_kw?: number;
  /** Electrical efficiency: 0.01 to 1 (fraction). Default: by `plant.technology`; else 0.303301. US EPA's LFGcost-Web, as printed in Sipatela 2017. */
  efficiency?: number;
  /** Plant's own use and losses: 0 to 1 (fraction). Default: by `plant.technology`; else 0.07. US EPA's LFGcost-Web, as printed in Sipatela 2017. */
  own_use?: number;
  /** Availability: 0 to 1 (fraction). Default: 0.93. US EPA's LFGcost-Web, as printed in Sipatela 2017. */
  availability?: number;
  /** Life of the equipment: 1 to 100 (years). Default: by `plant.technology`; else 20. A microturbine lasts 10 years (Sipatela 2017), and other plants are assumed to last 20. The equipment is then bought again. */
  equipment_life_years?: number;
  /** Electricity for compression: 0 to 2 (kWh/m³). Default: by `plant.technology`; else 0. Pipeline gas needs 0.009 kWh/ft³ (LFGcost-Web, from memory, not checked). It is bought at the electricity price. */
  compression_kwh_m3?: number;
  /** Heating value of methane: 20 to 45 (MJ/m³). Default: 37.7061. 1,012 Btu/ft³, the higher heating value (LFGcost-Web). */
  methane_mj_m3?: number;
  /** Gas volumes. Default: `model`. LFGcost-Web uses a model's volumes without converting them. Working from the mass treats all models alike. */
  volumes?: "model" | "mass";
  /** Power for the blower. Default: `allowance`. The designed blower is the one in the Collection view. An allowance that you enter is always used. */
  blower_power?: "allowance" | "design";
  /** Electricity for the blowers: 0 to 2 (kWh/m³). Default: 0.0706293. US EPA's LFGcost-Web, as printed in Sipatela 2017. */
  blower_kwh_m3?: number;
  /** Electricity use per home: 10 to 100000 (kWh/yr). Default: 10500. This is close to the US mean. Homes in most countries use far less. */
  home_kwh?: number;
  /** Price year of the quotes: 1800 to 2500 (year). If this is empty, it is the year of construction. */
  quote_year?: number;
  /** Plant, fixed cost: 0 to 1e12 ($). This replaces the default cost, and its range of sizes. */
  plant_cost?: number;
  /** Plant, cost per capacity: 0 to 1e12 ($/kW). This is added to the cost above. Either one replaces the default cost. */
  plant_cost_per_kw?: number;
  /** O&M of the plant, fixed: 0 to 1e12 ($/yr). This replaces the default cost. */
  running_cost?: number;
  /** O&M of the plant, per output: 0 to 100 ($/kWh). This is added to the cost above. Either one replaces the default cost. */
  running_cost_per_kwh?: number;
  /** Heat recovery: 0 to 1e12 ($). If this is empty, it is US$300 per kW in 2008 dollars (from memory, not checked). */
  heat_recovery_cost?: number;
  /** Pipeline to the customer: 0 to 1e12 ($). If this is empty, it is US$80 per foot plus US$178,000, in 2013 dollars (from memory, not checked). */
  pipeline_cost?: number;
  /** Drilling rig mobilisation: 0 to 1e12 ($). If this is empty, it is US$20,000 in 2013 dollars. */
  mobilisation_cost?: number;
  /** One well with its pipes: 0 to 1e12 ($). If this is empty, it is US$17,700 plus US$85 per foot drilled, in 2013 dollars. */
  well_cost?: number;
  /** Blower and flare: 0 to 1e12 ($). If this is empty, it is US$4,600 × cfm^0.61 in 2013 dollars. */
  flare_cost?: number;
  /** O&M of one well: 0 to 1e12 ($/yr). If this is empty, it is US$2,600 in 2013 dollars. */
  well_running_cost?: number;
  /** O&M of the flare: 0 to 1e12 ($/yr). If this is empty, it is US$5,100 in 2013 dollars. */
  flare_running_cost?: number;
  /** H₂S limit of the plant: 0 to 100000 (ppmv). Default: by `plant.technology`; else 500. This is an assumption for this kind of plant. Ask its manufacturer or the buyer of the gas. */
  h2s_limit_ppmv?: number;
  /** Fuel pressure, absolute: 50 to 10000 (kPa). Default: by `plant.technology`; else 120. This is an assumption for this kind of plant. Ask its manufacturer or the buyer of the gas. */
  fuel_kpa?: number;
  /** Gas temperature after the chiller: 0 to 60 (°C). Default: 2. Momo 2009. The chiller comes after the compressor. */
  chiller_c?: number;
  /** Carbon dioxide: 0 to 1 (fraction). If this is empty, it is all the gas that is not methane. */
  co2_fraction?: number;
  /** Oxygen: 0 to 1 (fraction). From a gas sample. */
  oxygen_fraction?: number;
  /** Hydrogen: 0 to 1 (fraction). From a gas sample. */
  hydrogen_fraction?: number;
  /** Moisture: 0 to 1e6 (ppm). From a gas sample. */
  moisture_ppm?: number;
  /** Siloxanes: 0 to 1e9 (ppbv). From a gas sample. */
  siloxanes_ppbv?: number;
  /** Mean particle size: 0 to 10000 (µm). From a gas sample. */
  particle_size_um?: number;
  /** Alkali metal sulphides: 0 to 1e6 (ppm). From a gas sample. */
  alkali_ppm?: number;
};

export type PressureTestSettings = {
  /** Pressure log. Each line has the time, the air pressure and the probe pressure. The log replaces the typed figures. */
  log?: string;
  /** The probe's column holds. Default: `absolute`. An absolute pressure may be in Pa, hPa, mbar or kPa. */
  probe?: "absolute" | "gauge_pa" | "gauge_hpa" | "gauge_kpa";
  /** Mean pressure above air pressure: 0 to 100000 (Pa). Measured at a probe in the waste, with the wells off. */
  excess_pa?: number;
  /** Lag behind air pressure: 0.01 to 720 (min). Measured at a probe in the waste, with the wells off. */
  lag_minutes?: number;
  /** Waste volume: 1 to 1e11 (m³). If this is empty, it is the waste in place divided by its density. */
  volume_m3?: number;
  /** Gas-filled porosity: 0.01 to 1 (fraction). Default: 0.3. This is an assumption. The result is in proportion to it. */
  porosity?: number;
  /** Year of the test: 1800 to 2500 (year). If this is empty, it is this year. */
  year?: number;
  /** Depth of a buried sensor: 0 to 300 (m). Default: 0. An absolute sensor also feels the weight of the gas above it. Enter 0 for a gauge at the surface. */
  sensor_depth_m?: number;
  /** Mean air pressure: 45 to 115 (kPa). Default: 101.325. The value at sea level. */
  air_kpa?: number;
  /** Temperature in the waste: 0 to 80 (°C). Default: 35. This is an assumption. It is used to turn the volume into a mass. */
  waste_c?: number;
};

export type UncertaintySettings = {
  /** Tonnage: 0 to 3 (fraction). Default: 0.1. IPCC 2006, table 3.5, for weighed waste; not checked against the source. The IPCC's ranges are 95 % intervals, so this range is rather wide. */
  tonnage?: number;
  /** Composition: 0 to 3 (fraction). Default: 0.3. For each material or stream. IPCC 2006, table 3.5, gives this 95 % interval where waste is sampled; not checked against the source. */
  composition?: number;
  /** Decay rate: 0 to 3 (fraction). Default: 0.4. Close to the ranges of k in IPCC 2006, table 3.3, from a second-hand copy. */
  decay?: number;
  /** Methane yield: 0 to 3 (fraction). Default: 0.2. IPCC 2006, table 3.5, a 95 % interval for DOCf; not checked against the source. */
  yield?: number;
  /** Collection efficiency: 0 to 3 (fraction). Default: 0.25. 54 to 95 % around 75 %: SCS Engineers, in Sipatela 2017. */
  collection?: number;
  /** Typical methane recovery: 1 to 1000 (kg/t). Default: 27. The methane collected from one tonne in 40 years, at 164 US landfills (EPA LMOP). */
  typical_recovery_kg_t?: number;
  /** Site may be below the model by: 0 to 0.99 (fraction). Default: worked out from the project. A factor of 1.8 below the typical recovery, or below the model if that is less. Fitted to metered US landfills. */
  gap_below?: number;
  /** Site may be above the model by: 0 to 3 (fraction). Default: worked out from the project. The same factor above the typical recovery, and at least as high as the model. */
  gap_above?: number;
  /** Yearly trend against the model: -0.5 to 0.5 (fraction). Default: -0.02. Fitted to 492 US landfills (EPA LMOP, 2010 to 2022). */
  drift?: number;
  /** Yearly move towards a typical site: 0 to 0.1 (fraction). Default: by `uncertainty.drift`; else 0.05. Each year, an open site closes this share of its gap to a typical site. Fitted to metered US landfills. It is 0 if you enter a trend. */
  pull?: number;
  /** Lasting change in one year: 0 to 3 (fraction). Default: worked out from the project. Fitted to metered US landfills: 22 % at 4,000 t of methane a year. It is more at smaller sites or with one measurement, and less at larger or closed sites. */
  wander?: number;
  /** Measurement error: 0 to 3 (fraction). Default: worked out from the project. It is 5 % at 4,000 t of methane a year, and more at smaller sites. */
  scatter?: number;
  /** Time for trends to fade: 1 to 500 (years). Default: 15. Fitted to metered US landfills, up to ten years ahead. */
  settling_years?: number;
  /** First year of the total: 1800 to 2500 (year). Default: worked out from the project. The plant's first year. If the project has no current year, it is the year after the last measurement, or else the peak year. */
  from_year?: number;
  /** Years in the total: 1 to 500 (years). Default: 15. The plant's life. */
  span_years?: number;
  /** Number of simulations: 1 to 100000. Default: 10000. Enough to fix the low and high cases to about 1 %. */
  draws?: number;
  /** Random seed: 0 to 4294967295. Default: 1. The same seed gives the same result. */
  seed?: number;
};

export type Cell = {
  /** Name. */
  name: string;
  /** Waste placed. */
  waste: WasteYear[];
  /** Last year that waste is accepted: 1800 to 2500 (year). The cell's last yearly tonnage repeats until the end of the year that you enter. */
  closure_year?: number;
  /** Wells collect gas from. If this is empty, it is the same as for the whole site. */
  wells_from?: number | "never";
  /** Under a final cap from: 1800 to 2500 (year). If this is empty, it is the same as for the whole site. */
  capped_from?: number;
  /** Collection efficiency: 0 to 1 (fraction). If this is empty, it is the same as for the whole site. */
  collection_efficiency?: number;
  /** Oxidised in the cover: 0 to 1 (fraction). If this is empty, it is the same as for the whole site. */
  oxidation?: number;
  /** Type of site. If this is empty, it is the same as for the whole site. */
  site_type?: "managed_anaerobic" | "semi_aerobic_well_managed" | "semi_aerobic_poorly_managed" | "active_aeration_well_managed" | "active_aeration_poorly_managed" | "unmanaged_deep" | "unmanaged_shallow" | "uncategorised";
};

export type CellChange = {
  /** Name. */
  name: string;
  /** Waste placed. */
  waste?: WasteYear[];
  /** Last year that waste is accepted: 1800 to 2500 (year). The cell's last yearly tonnage repeats until the end of the year that you enter. */
  closure_year?: number;
  /** Wells collect gas from. If this is empty, it is the same as for the whole site. */
  wells_from?: number | "never";
  /** Under a final cap from: 1800 to 2500 (year). If this is empty, it is the same as for the whole site. */
  capped_from?: number;
  /** Collection efficiency: 0 to 1 (fraction). If this is empty, it is the same as for the whole site. */
  collection_efficiency?: number;
  /** Oxidised in the cover: 0 to 1 (fraction). If this is empty, it is the same as for the whole site. */
  oxidation?: number;
  /** Type of site. If this is empty, it is the same as for the whole site. */
  site_type?: "managed_anaerobic" | "semi_aerobic_well_managed" | "semi_aerobic_poorly_managed" | "active_aeration_well_managed" | "active_aeration_poorly_managed" | "unmanaged_deep" | "unmanaged_shallow" | "uncategorised";
};

export type Composition = {
  /** Food: 0 to 1 (fraction). */
  food?: number;
  /** Garden: 0 to 1 (fraction). */
  garden?: number;
  /** Paper: 0 to 1 (fraction). */
  paper?: number;
  /** Wood: 0 to 1 (fraction). */
  wood?: number;
  /** Textiles: 0 to 1 (fraction). */
  textiles?: number;
  /** Nappies: 0 to 1 (fraction). */
  nappies?: number;
};

export type CompositionPeriod = {
  /** From year: 1800 to 2500 (year). */
  from_year: number;
  /** Composition. Shares of the wet mass. The rest is inert. Without a composition, a model uses that of a region. */
  composition: Composition;
};

export type Compound = {
  /** Name. */
  name: string;
  /** Concentration: 0 to 1e6 (ppmv). */
  ppmv: number;
  /** Molecular weight: 1 to 2000 (g/mol). This is needed for a compound that is not listed. */
  molecular_weight?: number;
};

export type Diversion = {
  /** Diverted from: 1800 to 2500 (year). */
  from_year: number;
  /** Material. */
  material: "food" | "garden" | "paper" | "wood" | "textiles" | "nappies";
  /** Share diverted: 0 to 1 (fraction). */
  share: number;
  /** Goes to. */
  to: "compost" | "digestion" | "recycling" | "burning" | "prevented";
};

export type EfficiencyChange = {
  /** Year: 1800 to 2500 (year). */
  year: number;
  /** Collection efficiency: 0 to 1 (fraction). */
  efficiency: number;
};

export type Measurement = {
  /** Year: 1800 to 2500 (year). */
  year: number;
  /** Methane: 0 to 1e9 (t/yr). */
  methane_t: number;
  /** Methane share: 0 to 1 (fraction). The share of methane in this gas flow, if it differs from the site's. */
  methane_fraction?: number;
} | {
  /** Year: 1800 to 2500 (year). */
  year: number;
  /** Gas flow: 0 to 1e8 (m³/h). */
  gas_m3_h: number;
  /** Methane share: 0 to 1 (fraction). The share of methane in this gas flow, if it differs from the site's. */
  methane_fraction?: number;
};

export type Scenario = {
  /** Name. */
  name: string;
  /** Complete. Default: false. Keys that it leaves out take their defaults, not the project's values. */
  complete?: boolean;
  /** Model. Replaces the first model. */
  model?: Model;
  /** Waste diverted. Shares of materials that are kept out of the site. Each applies until a later row with the same material and destination. */
  diversion?: Diversion[];
  /** Wells collect gas from. Wells and a flare are added wherever there are no wells yet. */
  wells_from?: number | "never";
  /** Under a final cap from: 1800 to 2500 (year). The cap covers the waste in place in that year. Later waste is capped when the site closes. */
  capped_from?: number;
  /** Last year that waste is accepted: 1800 to 2500 (year). Later waste goes elsewhere, and its gas is not counted. */
  closure_year?: number;
  /** New waste goes to an engineered cell from: 1800 to 2500 (year). The new cell has a liner and wells, and is run as a managed landfill. */
  new_cell_from?: number;
  /** Cells. Each changes the cell of its name. One with a new name, and waste, is added. */
  cells?: CellChange[];
  /** Build a plant. Default: true. If the site has no wells or flare, the plant includes them. */
  builds_plant?: boolean;
  /** Bioreactor. */
  bioreactor?: ScenarioChanges<BioreactorSettings>;
  /** Collection. */
  collection?: ScenarioChanges<CollectionSettings>;
  /** Plant. */
  plant?: ScenarioChanges<PlantSettings>;
  /** Finance. */
  finance?: ScenarioChanges<FinanceSettings>;
};

export type SiteRecord = {
  /** Name. */
  name: string;
  /** Waste placed. */
  waste: WasteYear[];
  /** Measured recovery. The gas collected in each year: its methane by mass, or its mean flow. */
  measured?: Measurement[];
  /** Last year that waste is accepted: 1800 to 2500 (year). Of this site alone. */
  closure_year?: number;
  /** Wells collect gas from. Of this site alone. */
  wells_from?: number | "never";
  /** Under a final cap from: 1800 to 2500 (year). Of this site alone. */
  capped_from?: number;
};

export type Survey = {
  /** Year: 1800 to 2500 (year). */
  year: number;
  /** Methane emitted: 0 to 1e7 (kg/h). */
  methane_kg_h: number;
};

export type TonnesByStream = {
  /** Mixed waste: 0 to 1e10 (t). */
  mixed?: number;
  /** Household: 0 to 1e10 (t). */
  household?: number;
  /** Commercial: 0 to 1e10 (t). */
  commercial?: number;
  /** Industrial: 0 to 1e10 (t). */
  industrial?: number;
  /** Bulky: 0 to 1e10 (t). */
  bulky?: number;
  /** Street sweepings: 0 to 1e10 (t). */
  sweepings?: number;
  /** Demolition: 0 to 1e10 (t). */
  demolition?: number;
  /** Sludge: 0 to 1e10 (t). */
  sludge?: number;
  /** Agricultural: 0 to 1e10 (t). */
  agricultural?: number;
  /** Composting residue: 0 to 1e10 (t). */
  composting_residue?: number;
  /** Shredder waste: 0 to 1e10 (t). */
  shredder?: number;
  /** Soil: 0 to 1e10 (t). */
  soil?: number;
  /** Food: 0 to 1e10 (t). */
  food?: number;
  /** Garden: 0 to 1e10 (t). */
  garden?: number;
  /** Paper: 0 to 1e10 (t). */
  paper?: number;
  /** Wood: 0 to 1e10 (t). */
  wood?: number;
  /** Textiles: 0 to 1e10 (t). */
  textiles?: number;
  /** Nappies: 0 to 1e10 (t). */
  nappies?: number;
  /** Inert: 0 to 1e10 (t). */
  inert?: number;
};

export type WasteYear = {
  /** Year: 1800 to 2500 (year). */
  year: number;
  /** Waste. A total, or amounts by stream. The limit applies to their sum too. */
  tonnes: number | TonnesByStream;
  /** Estimated. Default: false. Whether the amount was worked out rather than recorded. */
  estimated?: boolean;
};

export type LandgemModel = {
  /** LandGEM. US EPA 2005, LandGEM 3.02 user's guide. */
  kind: "landgem";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Preset. Default: `caa`. US EPA 2005, LandGEM 3.02 user's guide. */
  preset?: "caa" | "caa_arid" | "inventory" | "inventory_arid" | "inventory_wet" | (string & {});
  /** Decay rate k: 0.0001 to 5 (1/yr). Default: by `preset`; else 0.05. US EPA 2005, LandGEM 3.02 user's guide. */
  k?: number;
  /** Methane potential L₀: 0 to 1000 (m³/t). Default: by `preset`; else 170. US EPA 2005, LandGEM 3.02 user's guide. */
  l0?: number;
};

export type ChinaModel = {
  /** China model. US EPA LMOP 2009, China Landfill Gas Model 1.1 user's manual. */
  kind: "china";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Climate zone. Default: by `evaporation_mm`, `rain_mm`, `temperature_c`; else `cold_wet`. Choose one, or enter the site's temperature and rain under Climate. */
  zone?: "cold_dry" | "cold_wet" | "hot_wet" | (string & {});
  /** Over 30 % coal ash. Default: false. This lowers L₀. */
  coal_ash?: boolean;
  /** Signs of fires, now or past. Default: false. This lowers the gas by 30 %. */
  fires?: boolean;
  /** Decay rate k: 0.0001 to 5 (1/yr). Default: by `zone`; else 0.11. China Landfill Gas Model 1.1, table 1. */
  k?: number;
  /** Methane potential L₀: 0 to 1000 (m³/t). Default: by `coal_ash`, `zone`; else 56. China Landfill Gas Model 1.1, table 2. */
  l0?: number;
  /** Waste is compacted as it is placed. Default: true. China Landfill Gas Model 1.1, table 3. */
  compacted?: boolean;
  /** The working face is kept small. Default: true. China Landfill Gas Model 1.1, table 3. */
  focused_tipping?: boolean;
  /** Leachate seeps out or forms ponds. Default: false. China Landfill Gas Model 1.1, table 3. */
  leachate_seeps?: boolean;
  /** Waste is at least 10 m deep. Default: true. China Landfill Gas Model 1.1, table 3. */
  deep?: boolean;
  /** Daily or weekly cover. Default: true. China Landfill Gas Model 1.1, table 3. */
  daily_cover?: boolean;
  /** Intermediate or final cover. Default: true. China Landfill Gas Model 1.1, table 3. */
  intermediate_cover?: boolean;
  /** Clay or geosynthetic liner. Default: true. China Landfill Gas Model 1.1, table 3. */
  liner?: boolean;
  /** Area with working wells. Default: `60_80`. China Landfill Gas Model 1.1, table 3. */
  coverage?: "80_100" | "60_80" | "40_60" | "20_40" | "0_20" | (string & {});
  /** Collection efficiency: 0 to 1 (fraction). Default: by `collection_efficiency`, `compacted`, `coverage`, `daily_cover`, `deep`, `focused_tipping`, `intermediate_cover`, `leachate_seeps`, `liner`; else 0.6375. From the answers above. */
  collection_efficiency?: number;
};

export type SchollCanyonModel = {
  /** Scholl Canyon. EMCON 1980, as given by Momo 2009. */
  kind: "scholl_canyon";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Decay rate k: 0.0001 to 5 (1/yr). Default: 0.05. The model has no defaults, so this is the value of the US Clean Air Act. */
  k?: number;
  /** Methane potential L₀: 0 to 1000 (m³/t). Default: 170. The model has no defaults, so this is the value of the US Clean Air Act. */
  l0?: number;
  /** Lag before first gas: 0 to 50 (years). Default: 0. The original model has no lag. */
  lag_years?: number;
};

export type IpccModel = {
  /** IPCC by material. 2006 IPCC Guidelines and 2019 Refinement, volume 5, chapter 3. */
  kind: "ipcc";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Edition. Default: `2019`. In the 2019 Refinement, DOCf depends on the material. */
  edition?: "2006" | "2019" | 2006 | 2019 | (string & {}) | (number & {});
  /** Climate zone. Default: by `evaporation_mm`, `rain_mm`, `temperature_c`; else `temperate_wet`. Choose one, or enter the site's temperature and rain under Climate. */
  climate?: "temperate_dry" | "temperate_wet" | "tropical_dry" | "tropical_wet" | (string & {});
  /** Type of site. Default: `managed_anaerobic`. This sets the methane correction factor MCF. */
  site_type?: "managed_anaerobic" | "semi_aerobic_well_managed" | "semi_aerobic_poorly_managed" | "active_aeration_well_managed" | "active_aeration_poorly_managed" | "unmanaged_deep" | "unmanaged_shallow" | "uncategorised" | (string & {});
  /** Methane correction factor MCF: 0 to 1. Default: by `site_type`; else 1. IPCC 2019, table 3.1. */
  mcf?: number;
  /** Delay before decay: 0 to 6 (months). Default: 6. IPCC 2006, section 3.2.3. */
  delay_months?: number;
  /** Regional composition. Default: `north_america`. IPCC 2006, table 2.3, from a second-hand copy. It is used until you enter a composition. */
  region_2006?: "australia_new_zealand" | "caribbean" | "central_america" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "north_america" | "northern_africa" | "northern_europe" | "rest_of_oceania" | "south_america" | "south_central_asia" | "south_eastern_asia" | "southern_africa" | "southern_europe" | "western_africa" | "western_asia_middle_east" | "western_europe" | (string & {});
  /** Regional composition. Default: `northern_america`. IPCC 2019, table 2.3. It is used until you enter a composition. */
  region_2019?: "australia_new_zealand" | "central_america" | "central_asia" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "northern_africa" | "northern_america" | "northern_europe" | "south_america" | "south_eastern_asia" | "southern_africa" | "southern_asia" | "southern_europe" | "western_africa" | "western_asia" | "western_europe" | (string & {});
  /** Yield multiplier: 0 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  yield_factor?: number;
  /** Decay rate multiplier: 0.01 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  decay_factor?: number;
  /** Food: DOC: 0 to 1 (fraction). Default: 0.15. IPCC 2006, chapter 2. */
  doc_food?: number;
  /** Food: DOCf: 0 to 1 (fraction). Default: by `edition`; else 0.7. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_food?: number;
  /** Food: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.185. IPCC 2006, table 3.3. */
  k_food?: number;
  /** Garden: DOC: 0 to 1 (fraction). Default: 0.2. IPCC 2006, chapter 2. */
  doc_garden?: number;
  /** Garden: DOCf: 0 to 1 (fraction). Default: by `edition`; else 0.7. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_garden?: number;
  /** Garden: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.1. IPCC 2006, table 3.3. */
  k_garden?: number;
  /** Paper: DOC: 0 to 1 (fraction). Default: 0.4. IPCC 2006, chapter 2. */
  doc_paper?: number;
  /** Paper: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_paper?: number;
  /** Paper: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.06. IPCC 2006, table 3.3. */
  k_paper?: number;
  /** Wood: DOC: 0 to 1 (fraction). Default: 0.43. IPCC 2006, chapter 2. */
  doc_wood?: number;
  /** Wood: DOCf: 0 to 1 (fraction). Default: by `edition`; else 0.1. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_wood?: number;
  /** Wood: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.03. IPCC 2006, table 3.3. */
  k_wood?: number;
  /** Textiles: DOC: 0 to 1 (fraction). Default: 0.24. IPCC 2006, chapter 2. */
  doc_textiles?: number;
  /** Textiles: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_textiles?: number;
  /** Textiles: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.06. IPCC 2006, table 3.3. */
  k_textiles?: number;
  /** Nappies: DOC: 0 to 1 (fraction). Default: 0.24. IPCC 2006, chapter 2. */
  doc_nappies?: number;
  /** Nappies: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_nappies?: number;
  /** Nappies: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.1. Midden's own choice: the same as garden waste. */
  k_nappies?: number;
  /** Sludge: DOC: 0 to 1 (fraction). Default: 0.05. IPCC 2006, chapter 2. */
  doc_sludge?: number;
  /** Sludge: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2019, table 3.0, from a second-hand copy. */
  docf_sludge?: number;
  /** Sludge: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.185. IPCC 2006, table 3.3. */
  k_sludge?: number;
  /** Demolition: DOC: 0 to 1 (fraction). Default: 0.04. IPCC 2006, table 2.5. */
  doc_demolition?: number;
  /** Demolition: DOCf: 0 to 1 (fraction). Default: by `edition`; else 0.1. Midden's own choice: the same as wood. */
  docf_demolition?: number;
  /** Demolition: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.03. Midden's own choice: the same as wood. */
  k_demolition?: number;
};

export type IpccBulkModel = {
  /** IPCC bulk waste. 2006 IPCC Guidelines and 2019 Refinement, volume 5, chapter 3. */
  kind: "ipcc_bulk";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Climate zone. Default: by `evaporation_mm`, `rain_mm`, `temperature_c`; else `temperate_wet`. Choose one, or enter the site's temperature and rain under Climate. */
  climate?: "temperate_dry" | "temperate_wet" | "tropical_dry" | "tropical_wet" | (string & {});
  /** Type of site. Default: `managed_anaerobic`. This sets the methane correction factor MCF. */
  site_type?: "managed_anaerobic" | "semi_aerobic_well_managed" | "semi_aerobic_poorly_managed" | "active_aeration_well_managed" | "active_aeration_poorly_managed" | "unmanaged_deep" | "unmanaged_shallow" | "uncategorised" | (string & {});
  /** Methane correction factor MCF: 0 to 1. Default: by `site_type`; else 1. IPCC 2019, table 3.1. */
  mcf?: number;
  /** Decay rate k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.09. IPCC 2006, table 3.3. */
  k?: number;
  /** Degradable carbon DOC: 0 to 1 (fraction). Default: 0.2. The value for bulk municipal waste in 40 CFR 98, table HH-1. The IPCC's value depends on the region. */
  doc?: number;
  /** Share that decomposes DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf?: number;
  /** Delay before decay: 0 to 6 (months). Default: 6. IPCC 2006, section 3.2.3. */
  delay_months?: number;
};

export type SubpartHhModel = {
  /** US subpart HH. 40 CFR 98.343; the amended k and DOC are from a second-hand copy. */
  kind: "subpart_hh";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Rule. Default: `original`. The amendment changes waste placed from 2010, and the collection efficiency of all waste. */
  rule?: "amended" | "original" | (string & {});
  /** Waste option. Default: `bulk`. 40 CFR 98, table HH-1. */
  waste_option?: "bulk" | "modified_bulk" | "composition" | (string & {});
  /** Methane correction factor MCF: 0 to 1. Default: 1. 40 CFR 98, table HH-1. */
  mcf?: number;
  /** Rain plus recirculated leachate. Default: by `rain_mm`; else `20_to_40_in`. 40 CFR 98, table HH-1. */
  rainfall?: "under_20_in" | "20_to_40_in" | "over_40_in" | (string & {});
  /** Decay rate k: 0.0001 to 5 (1/yr). Default: by `rainfall`, `rule`, `rain_mm`; else 0.038. 40 CFR 98, table HH-1. */
  k?: number;
  /** Degradable carbon DOC: 0 to 1 (fraction). Default: by `rule`, `waste_option`; else 0.2. 40 CFR 98, table HH-1. */
  doc?: number;
  /** k before 2010: 0.0001 to 5 (1/yr). Default: by `rainfall`, `rain_mm`; else 0.038. 40 CFR 98, table HH-1. */
  k_before_2010?: number;
  /** DOC before 2010: 0 to 1 (fraction). Default: by `waste_option`; else 0.2. 40 CFR 98, table HH-1. */
  doc_before_2010?: number;
  /** k of construction waste: 0.0001 to 5 (1/yr). Default: by `rainfall`, `rain_mm`; else 0.03. 40 CFR 98, table HH-1. */
  k_construction?: number;
  /** DOC of construction waste: 0 to 1 (fraction). Default: 0.08. 40 CFR 98, table HH-1. */
  doc_construction?: number;
  /** Share that decomposes DOCf: 0 to 1 (fraction). Default: 0.5. 40 CFR 98, table HH-1. */
  docf?: number;
  /** Rain plus recirculated leachate is. Default: by `evaporation_mm`, `rain_mm`; else `wet`. 40 CFR 98, table HH-1. */
  wetness?: "dry" | "wet" | (string & {});
  /** Regional composition. Default: `north_america`. IPCC 2006, table 2.3, from a second-hand copy. It is used until you enter a composition. */
  region_2006?: "australia_new_zealand" | "caribbean" | "central_america" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "north_america" | "northern_africa" | "northern_europe" | "rest_of_oceania" | "south_america" | "south_central_asia" | "south_eastern_asia" | "southern_africa" | "southern_europe" | "western_africa" | "western_asia_middle_east" | "western_europe" | (string & {});
  /** Regional composition. Default: `northern_america`. IPCC 2019, table 2.3. It is used until you enter a composition. */
  region_2019?: "australia_new_zealand" | "central_america" | "central_asia" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "northern_africa" | "northern_america" | "northern_europe" | "south_america" | "south_eastern_asia" | "southern_africa" | "southern_asia" | "southern_europe" | "western_africa" | "western_asia" | "western_europe" | (string & {});
  /** Yield multiplier: 0 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  yield_factor?: number;
  /** Decay rate multiplier: 0.01 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  decay_factor?: number;
  /** Food: DOC: 0 to 1 (fraction). Default: 0.15. IPCC 2006, chapter 2. */
  doc_food?: number;
  /** Food: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_food?: number;
  /** Food: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.185. IPCC 2006, table 3.3. */
  k_food?: number;
  /** Garden: DOC: 0 to 1 (fraction). Default: 0.2. IPCC 2006, chapter 2. */
  doc_garden?: number;
  /** Garden: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_garden?: number;
  /** Garden: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.1. IPCC 2006, table 3.3. */
  k_garden?: number;
  /** Paper: DOC: 0 to 1 (fraction). Default: 0.4. IPCC 2006, chapter 2. */
  doc_paper?: number;
  /** Paper: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_paper?: number;
  /** Paper: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.06. IPCC 2006, table 3.3. */
  k_paper?: number;
  /** Wood: DOC: 0 to 1 (fraction). Default: 0.43. IPCC 2006, chapter 2. */
  doc_wood?: number;
  /** Wood: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_wood?: number;
  /** Wood: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.03. IPCC 2006, table 3.3. */
  k_wood?: number;
  /** Textiles: DOC: 0 to 1 (fraction). Default: 0.24. IPCC 2006, chapter 2. */
  doc_textiles?: number;
  /** Textiles: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_textiles?: number;
  /** Textiles: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.06. IPCC 2006, table 3.3. */
  k_textiles?: number;
  /** Nappies: DOC: 0 to 1 (fraction). Default: 0.24. IPCC 2006, chapter 2. */
  doc_nappies?: number;
  /** Nappies: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_nappies?: number;
  /** Nappies: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.1. Midden's own choice: the same as garden waste. */
  k_nappies?: number;
  /** Sludge: DOC: 0 to 1 (fraction). Default: 0.05. IPCC 2006, chapter 2. */
  doc_sludge?: number;
  /** Sludge: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_sludge?: number;
  /** Sludge: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.185. IPCC 2006, table 3.3. */
  k_sludge?: number;
  /** Demolition: DOC: 0 to 1 (fraction). Default: 0.04. IPCC 2006, table 2.5. */
  doc_demolition?: number;
  /** Demolition: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_demolition?: number;
  /** Demolition: k: 0.0001 to 5 (1/yr). Default: by `wetness`, `rain_mm`; else 0.03. Midden's own choice: the same as wood. */
  k_demolition?: number;
  /** Without wells: 0 to 1e9 (m²). If this is empty, the site's own type of cover applies. */
  area_uncollected_m2?: number;
  /** Under daily cover: 0 to 1e9 (m²). If this is empty, the site's own type of cover applies. */
  area_daily_m2?: number;
  /** Under intermediate cover: 0 to 1e9 (m²). If this is empty, the site's own type of cover applies. */
  area_intermediate_m2?: number;
  /** Under final cover: 0 to 1e9 (m²). If this is empty, the site's own type of cover applies. */
  area_final_m2?: number;
};

export type CdmModel = {
  /** CDM tool 04. UNFCCC CDM tool 04, Emissions from solid waste disposal sites, from a second-hand copy. */
  kind: "cdm";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Climate zone. Default: by `evaporation_mm`, `rain_mm`, `temperature_c`; else `temperate_wet`. Choose one, or enter the site's temperature and rain under Climate. */
  climate?: "temperate_dry" | "temperate_wet" | "tropical_dry" | "tropical_wet" | (string & {});
  /** Type of site. Default: `managed_anaerobic`. This sets the methane correction factor MCF. */
  site_type?: "managed_anaerobic" | "semi_aerobic_well_managed" | "semi_aerobic_poorly_managed" | "active_aeration_well_managed" | "active_aeration_poorly_managed" | "unmanaged_deep" | "unmanaged_shallow" | "uncategorised" | (string & {});
  /** Methane correction factor MCF: 0 to 1. Default: by `site_type`; else 1. IPCC 2019, table 3.1. */
  mcf?: number;
  /** Model correction φ: 0 to 1. Default: 0.75. Tool 04 for an existing site, from a second-hand copy. */
  phi?: number;
  /** Share captured in the baseline f: 0 to 1 (fraction). Default: 0. The share that laws or contracts require to be captured anyway. */
  captured_fraction?: number;
  /** Regional composition. Default: `north_america`. IPCC 2006, table 2.3, from a second-hand copy. It is used until you enter a composition. */
  region_2006?: "australia_new_zealand" | "caribbean" | "central_america" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "north_america" | "northern_africa" | "northern_europe" | "rest_of_oceania" | "south_america" | "south_central_asia" | "south_eastern_asia" | "southern_africa" | "southern_europe" | "western_africa" | "western_asia_middle_east" | "western_europe" | (string & {});
  /** Regional composition. Default: `northern_america`. IPCC 2019, table 2.3. It is used until you enter a composition. */
  region_2019?: "australia_new_zealand" | "central_america" | "central_asia" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "northern_africa" | "northern_america" | "northern_europe" | "south_america" | "south_eastern_asia" | "southern_africa" | "southern_asia" | "southern_europe" | "western_africa" | "western_asia" | "western_europe" | (string & {});
  /** Yield multiplier: 0 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  yield_factor?: number;
  /** Decay rate multiplier: 0.01 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  decay_factor?: number;
  /** Food: DOC: 0 to 1 (fraction). Default: 0.15. IPCC 2006, chapter 2. */
  doc_food?: number;
  /** Food: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_food?: number;
  /** Food: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.185. IPCC 2006, table 3.3. */
  k_food?: number;
  /** Garden: DOC: 0 to 1 (fraction). Default: 0.2. IPCC 2006, chapter 2. */
  doc_garden?: number;
  /** Garden: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_garden?: number;
  /** Garden: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.1. IPCC 2006, table 3.3. */
  k_garden?: number;
  /** Paper: DOC: 0 to 1 (fraction). Default: 0.4. IPCC 2006, chapter 2. */
  doc_paper?: number;
  /** Paper: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_paper?: number;
  /** Paper: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.06. IPCC 2006, table 3.3. */
  k_paper?: number;
  /** Wood: DOC: 0 to 1 (fraction). Default: 0.43. IPCC 2006, chapter 2. */
  doc_wood?: number;
  /** Wood: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_wood?: number;
  /** Wood: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.03. IPCC 2006, table 3.3. */
  k_wood?: number;
  /** Textiles: DOC: 0 to 1 (fraction). Default: 0.24. IPCC 2006, chapter 2. */
  doc_textiles?: number;
  /** Textiles: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_textiles?: number;
  /** Textiles: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.06. IPCC 2006, table 3.3. */
  k_textiles?: number;
  /** Nappies: DOC: 0 to 1 (fraction). Default: 0.24. IPCC 2006, chapter 2. */
  doc_nappies?: number;
  /** Nappies: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_nappies?: number;
  /** Nappies: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.1. Midden's own choice: the same as garden waste. */
  k_nappies?: number;
  /** Sludge: DOC: 0 to 1 (fraction). Default: 0.05. IPCC 2006, chapter 2. */
  doc_sludge?: number;
  /** Sludge: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_sludge?: number;
  /** Sludge: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.185. IPCC 2006, table 3.3. */
  k_sludge?: number;
  /** Demolition: DOC: 0 to 1 (fraction). Default: 0.04. IPCC 2006, table 2.5. */
  doc_demolition?: number;
  /** Demolition: DOCf: 0 to 1 (fraction). Default: 0.5. IPCC 2006, section 3.2.3. */
  docf_demolition?: number;
  /** Demolition: k: 0.0001 to 5 (1/yr). Default: by `climate`; else 0.03. Midden's own choice: the same as wood. */
  k_demolition?: number;
};

export type SweetModel = {
  /** SWEET. US EPA, Solid Waste Emissions Estimation Tool 4.0, from a second-hand copy. */
  kind: "sweet";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Yearly rainfall. Default: by `rain_mm`; else `1000_to_1500_mm`. This sets k for each material. It follows the site's rain, if that is entered. */
  rainfall?: "under_500_mm" | "500_to_1000_mm" | "1000_to_1500_mm" | "1500_to_2000_mm" | "over_2000_mm" | (string & {});
  /** Type of site. Default: `managed_anaerobic`. This sets the methane correction factor MCF. */
  site_type?: "managed_anaerobic" | "semi_aerobic_well_managed" | "semi_aerobic_poorly_managed" | "active_aeration_well_managed" | "active_aeration_poorly_managed" | "unmanaged_deep" | "unmanaged_shallow" | "uncategorised" | (string & {});
  /** Methane correction factor MCF: 0 to 1. Default: by `site_type`; else 1. SWEET uses 1 for a landfill, 0.6 for a controlled dump and 0.4 for a dump. A dump over 5 m deep has 0.8. */
  mcf?: number;
  /** Regional composition. Default: `north_america`. IPCC 2006, table 2.3, from a second-hand copy. It is used until you enter a composition. */
  region_2006?: "australia_new_zealand" | "caribbean" | "central_america" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "north_america" | "northern_africa" | "northern_europe" | "rest_of_oceania" | "south_america" | "south_central_asia" | "south_eastern_asia" | "southern_africa" | "southern_europe" | "western_africa" | "western_asia_middle_east" | "western_europe" | (string & {});
  /** Regional composition. Default: `northern_america`. IPCC 2019, table 2.3. It is used until you enter a composition. */
  region_2019?: "australia_new_zealand" | "central_america" | "central_asia" | "eastern_africa" | "eastern_asia" | "eastern_europe" | "middle_africa" | "northern_africa" | "northern_america" | "northern_europe" | "south_america" | "south_eastern_asia" | "southern_africa" | "southern_asia" | "southern_europe" | "western_africa" | "western_asia" | "western_europe" | (string & {});
  /** Yield multiplier: 0 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  yield_factor?: number;
  /** Decay rate multiplier: 0.01 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  decay_factor?: number;
};

export type TnoZeroOrderModel = {
  /** TNO zero order. Oonk et al. 1994, TNO report 94-315. */
  kind: "tno_zero_order";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Carbon converted: 0 to 100 (kg/t·yr). Default: 2.4. Oonk et al. 1994, TNO report 94-315. */
  k?: number;
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 0.7. Oonk et al. 1994, TNO report 94-315. */
  household_share?: number;
};

export type TnoFirstOrderModel = {
  /** TNO first order. Oonk et al. 1994, TNO report 94-315. */
  kind: "tno_first_order";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Formation factor ζ: 0 to 1. Default: 0.58. Oonk et al. 1994, TNO report 94-315. */
  z?: number;
  /** Decay rate k: 0.0001 to 5 (1/yr). Default: 0.094. Oonk et al. 1994, TNO report 94-315. */
  k?: number;
  /** Carbon contents. Default: `1994`. Carbon per tonne of each stream. */
  carbon_set?: "1994" | "later" | 1994 | (string & {}) | (number & {});
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 0.7. Oonk et al. 1994, TNO report 94-315. */
  household_share?: number;
};

export type TnoMultiPhaseModel = {
  /** TNO multi-phase. Oonk et al. 1994, TNO report 94-315. */
  kind: "tno_multi_phase";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Formation factor ζ: 0 to 1. Default: 0.58. Oonk et al. 1994, TNO report 94-315. */
  z?: number;
  /** Fast decay rate: 0.0001 to 5 (1/yr). Default: 0.185. Oonk et al. 1994, TNO report 94-315. */
  k_fast?: number;
  /** Moderate decay rate: 0.0001 to 5 (1/yr). Default: 0.1. Oonk et al. 1994, TNO report 94-315. */
  k_moderate?: number;
  /** Slow decay rate: 0.0001 to 5 (1/yr). Default: 0.03. Oonk et al. 1994, TNO report 94-315. */
  k_slow?: number;
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 0.7. Oonk et al. 1994, TNO report 94-315. */
  household_share?: number;
};

export type TnoSecondOrderModel = {
  /** TNO second order. Oonk et al. 1994, TNO report 94-315. */
  kind: "tno_second_order";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Formation factor ζ: 0 to 1. Default: 0.65. Oonk et al. 1994, TNO report 94-315. */
  z?: number;
  /** Rate constant k: 1e-6 to 0.1 (t/kg·yr). Default: 0.0012. Oonk et al. 1994, TNO report 94-315. */
  k?: number;
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 0.7. Oonk et al. 1994, TNO report 94-315. */
  household_share?: number;
};

export type AfvalzorgModel = {
  /** Afvalzorg. Afvalzorg, as given by Sipatela 2017 and Momo 2009, table 3. */
  kind: "afvalzorg";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Formation factor ζ: 0 to 1. Default: 0.58. Afvalzorg, as given by Sipatela 2017 and Momo 2009, table 3. */
  z?: number;
  /** Fast decay rate: 0.0001 to 5 (1/yr). Default: 0.185. Afvalzorg, as given by Sipatela 2017 and Momo 2009, table 3. */
  k_fast?: number;
  /** Moderate decay rate: 0.0001 to 5 (1/yr). Default: 0.09. Afvalzorg, as given by Sipatela 2017 and Momo 2009, table 3. */
  k_moderate?: number;
  /** Slow decay rate: 0.0001 to 5 (1/yr). Default: 0.03. Afvalzorg, as given by Sipatela 2017 and Momo 2009, table 3. */
  k_slow?: number;
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 1. Mixed waste is treated as household waste. */
  household_share?: number;
};

export type GassimModel = {
  /** GasSim-style. GasSim's values in Sipatela 2017, table 2.1, split in Afvalzorg's proportions. */
  kind: "gassim";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Fast decay rate: 0.0001 to 5 (1/yr). Default: 0.116. Sipatela 2017, table 2.1. */
  k_fast?: number;
  /** Moderate decay rate: 0.0001 to 5 (1/yr). Default: 0.076. Sipatela 2017, table 2.1. */
  k_moderate?: number;
  /** Slow decay rate: 0.0001 to 5 (1/yr). Default: 0.046. Sipatela 2017, table 2.1. */
  k_slow?: number;
  /** Yield multiplier: 0 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  yield_factor?: number;
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 1. Mixed waste is treated as domestic waste. */
  household_share?: number;
};

export type FrenchEprtrModel = {
  /** French E-PRTR. ADEME 2003, as given by Sipatela 2017. */
  kind: "french_eprtr";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Yield multiplier: 0 to 10 (×). Default: 1. A value of 1 gives the published model. Calibration adjusts it. */
  yield_factor?: number;
  /** Household share of mixed waste: 0 to 1 (fraction). Default: 1. Mixed waste is treated as household waste. */
  household_share?: number;
};

export type TabasaranModel = {
  /** Tabasaran. Tabasaran 1976, with Hofstetter's values as given by Liphoto 2001. */
  kind: "tabasaran";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Organic carbon C: 0 to 1000 (kg/t). Default: 150. Hofstetter, in Liphoto 2001. */
  carbon_kg_per_t?: number;
  /** Waste temperature θ: 0 to 51.4 (°C). Default: 45. Hofstetter, in Liphoto 2001. */
  waste_temperature_c?: number;
  /** Lag before first gas: 0 to 50 (years). Default: 0.5. Hofstetter, in Liphoto 2001. */
  lag_years?: number;
  /** Fast fraction: 0 to 1 (fraction). Default: 0.6. Hofstetter, in Liphoto 2001. */
  fast_share?: number;
  /** Moderate fraction: 0 to 1 (fraction). Default: 0.3. Hofstetter; the rest is slow. */
  moderate_share?: number;
  /** Fast half-life: 0.1 to 500 (years). Default: 2. Hofstetter, in Liphoto 2001. */
  half_life_fast?: number;
  /** Moderate half-life: 0.1 to 500 (years). Default: 7.5. Hofstetter, in Liphoto 2001. */
  half_life_moderate?: number;
  /** Slow half-life: 0.1 to 500 (years). Default: 15. Hofstetter, in Liphoto 2001. */
  half_life_slow?: number;
};

export type YieldCurveModel = {
  /** Yield curve. Your own table, or Hofstetter's as printed in Liphoto 2001, appendix 4. */
  kind: "yield_curve";
  /** Name. Shown in place of the model's own name. */
  label?: string;
  /** Run as a bioreactor. Default: true. Untick to compare with conventional operation. */
  bioreactor?: boolean;
  /** Gas in that year. By age, starting at 0. If this is empty, Hofstetter's curve is used. */
  gas_m3_per_t?: number[];
  /** Yield multiplier: 0 to 10 (×). Default: 1. The share of the waste that the curve applies to. Liphoto uses 0.5. */
  yield_factor?: number;
};

export type ModelsByKind = {
  landgem: LandgemModel;
  china: ChinaModel;
  scholl_canyon: SchollCanyonModel;
  ipcc: IpccModel;
  ipcc_bulk: IpccBulkModel;
  subpart_hh: SubpartHhModel;
  cdm: CdmModel;
  sweet: SweetModel;
  tno_zero_order: TnoZeroOrderModel;
  tno_first_order: TnoFirstOrderModel;
  tno_multi_phase: TnoMultiPhaseModel;
  tno_second_order: TnoSecondOrderModel;
  afvalzorg: AfvalzorgModel;
  gassim: GassimModel;
  french_eprtr: FrenchEprtrModel;
  tabasaran: TabasaranModel;
  yield_curve: YieldCurveModel;
};
