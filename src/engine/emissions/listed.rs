//! LandGEM's 46 trace compounds (US EPA AP-42, section 2.4), read in a transcription.

pub struct Listed {
    pub name: &'static str,
    pub ppmv: f64,
    /// Where hazardous waste was placed with the municipal waste.
    pub co_disposal_ppmv: f64,
    pub molecular_weight: f64,
    /// Hazardous air pollutant (HAP), volatile organic compound (VOC), both or neither.
    pub class: &'static str,
}

const fn listed(name: &'static str, ppmv: f64, molecular_weight: f64, class: &'static str) -> Listed {
    Listed { name, ppmv, co_disposal_ppmv: ppmv, molecular_weight, class }
}

pub const LISTED: [Listed; 46] = [
    listed("1,1,1-Trichloroethane (methyl chloroform)", 0.48, 133.41, "HAP"),
    listed("1,1,2,2-Tetrachloroethane", 1.1, 167.85, "HAP, VOC"),
    listed("1,1-Dichloroethane (ethylidene dichloride)", 2.4, 98.97, "HAP, VOC"),
    listed("1,1-Dichloroethene (vinylidene chloride)", 0.2, 96.94, "HAP, VOC"),
    listed("1,2-Dichloroethane (ethylene dichloride)", 0.41, 98.96, "HAP, VOC"),
    listed("1,2-Dichloropropane (propylene dichloride)", 0.18, 112.99, "HAP, VOC"),
    listed("2-Propanol (isopropyl alcohol)", 50.0, 60.11, "VOC"),
    listed("Acetone", 7.0, 58.08, ""),
    listed("Acrylonitrile", 6.3, 53.06, "HAP, VOC"),
    Listed { co_disposal_ppmv: 11.0, ..listed("Benzene", 1.9, 78.11, "HAP, VOC") },
    listed("Bromodichloromethane", 3.1, 163.83, "VOC"),
    listed("Butane", 5.0, 58.12, "VOC"),
    listed("Carbon disulfide", 0.58, 76.13, "HAP, VOC"),
    listed("Carbon monoxide", 140.0, 28.01, ""),
    listed("Carbon tetrachloride", 0.004, 153.84, "HAP, VOC"),
    listed("Carbonyl sulfide", 0.49, 60.07, "HAP, VOC"),
    listed("Chlorobenzene", 0.25, 112.56, "HAP, VOC"),
    listed("Chlorodifluoromethane", 1.3, 86.47, ""),
    listed("Chloroethane (ethyl chloride)", 1.3, 64.52, "HAP, VOC"),
    listed("Chloroform", 0.03, 119.39, "HAP, VOC"),
    listed("Chloromethane", 1.2, 50.49, "VOC"),
    listed("Dichlorobenzene", 0.21, 147.0, "HAP (para isomer), VOC"),
    listed("Dichlorodifluoromethane", 16.0, 120.91, ""),
    listed("Dichlorofluoromethane", 2.6, 102.92, "VOC"),
    listed("Dichloromethane (methylene chloride)", 14.0, 84.94, "HAP"),
    listed("Dimethyl sulfide (methyl sulfide)", 7.8, 62.13, "VOC"),
    listed("Ethane", 890.0, 30.07, ""),
    listed("Ethanol", 27.0, 46.08, "VOC"),
    listed("Ethyl mercaptan (ethanethiol)", 2.3, 62.13, "VOC"),
    listed("Ethylbenzene", 4.6, 106.16, "HAP, VOC"),
    listed("Ethylene dibromide", 0.001, 187.88, "HAP, VOC"),
    listed("Fluorotrichloromethane", 0.76, 137.38, "VOC"),
    listed("Hexane", 6.6, 86.18, "HAP, VOC"),
    listed("Hydrogen sulfide", 36.0, 34.08, ""),
    listed("Mercury (total)", 0.00029, 200.61, "HAP"),
    listed("Methyl ethyl ketone", 7.1, 72.11, "HAP, VOC"),
    listed("Methyl isobutyl ketone", 1.9, 100.16, "HAP, VOC"),
    listed("Methyl mercaptan", 2.5, 48.11, "VOC"),
    listed("Pentane", 3.3, 72.15, "VOC"),
    listed("Perchloroethylene (tetrachloroethylene)", 3.7, 165.83, "HAP"),
    listed("Propane", 11.0, 44.09, "VOC"),
    listed("t-1,2-Dichloroethene", 2.8, 96.94, "VOC"),
    Listed { co_disposal_ppmv: 170.0, ..listed("Toluene", 39.0, 92.13, "HAP, VOC") },
    listed("Trichloroethylene (trichloroethene)", 2.8, 131.4, "HAP, VOC"),
    listed("Vinyl chloride", 7.3, 62.5, "HAP, VOC"),
    listed("Xylenes", 12.0, 106.16, "HAP, VOC"),
];
