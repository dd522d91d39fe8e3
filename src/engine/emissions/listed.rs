//! LandGEM's 46 trace compounds (US EPA AP-42, section 2.4), read in a transcription.

use crate::base::message::Text;
pub struct Listed {
    pub name: Text,
    pub ppmv: f64,
    /// Where hazardous waste was placed with the municipal waste.
    pub co_disposal_ppmv: f64,
    pub molecular_weight: f64,
    /// Hazardous air pollutant (HAP), volatile organic compound (VOC), both or neither.
    pub class: Text,
}

impl Listed {
    /// What a project stores, in every language.
    pub fn key(&self) -> &'static str {
        self.name.english()
    }
}

const fn listed(name: Text, ppmv: f64, molecular_weight: f64, class: Text) -> Listed {
    Listed { name, ppmv, co_disposal_ppmv: ppmv, molecular_weight, class }
}

pub const LISTED: [Listed; 46] = [
    listed(text!("1,1,1-Trichloroethane (methyl chloroform)"), 0.48, 133.41, text!("HAP")),
    listed(text!("1,1,2,2-Tetrachloroethane"), 1.1, 167.85, text!("HAP, VOC")),
    listed(text!("1,1-Dichloroethane (ethylidene dichloride)"), 2.4, 98.97, text!("HAP, VOC")),
    listed(text!("1,1-Dichloroethene (vinylidene chloride)"), 0.2, 96.94, text!("HAP, VOC")),
    listed(text!("1,2-Dichloroethane (ethylene dichloride)"), 0.41, 98.96, text!("HAP, VOC")),
    listed(text!("1,2-Dichloropropane (propylene dichloride)"), 0.18, 112.99, text!("HAP, VOC")),
    listed(text!("2-Propanol (isopropyl alcohol)"), 50.0, 60.11, text!("VOC")),
    listed(text!("Acetone"), 7.0, 58.08, Text::EMPTY),
    listed(text!("Acrylonitrile"), 6.3, 53.06, text!("HAP, VOC")),
    Listed { co_disposal_ppmv: 11.0, ..listed(text!("Benzene"), 1.9, 78.11, text!("HAP, VOC")) },
    listed(text!("Bromodichloromethane"), 3.1, 163.83, text!("VOC")),
    listed(text!("Butane"), 5.0, 58.12, text!("VOC")),
    listed(text!("Carbon disulfide"), 0.58, 76.13, text!("HAP, VOC")),
    listed(text!("Carbon monoxide"), 140.0, 28.01, Text::EMPTY),
    listed(text!("Carbon tetrachloride"), 0.004, 153.84, text!("HAP, VOC")),
    listed(text!("Carbonyl sulfide"), 0.49, 60.07, text!("HAP, VOC")),
    listed(text!("Chlorobenzene"), 0.25, 112.56, text!("HAP, VOC")),
    listed(text!("Chlorodifluoromethane"), 1.3, 86.47, Text::EMPTY),
    listed(text!("Chloroethane (ethyl chloride)"), 1.3, 64.52, text!("HAP, VOC")),
    listed(text!("Chloroform"), 0.03, 119.39, text!("HAP, VOC")),
    listed(text!("Chloromethane"), 1.2, 50.49, text!("VOC")),
    listed(text!("Dichlorobenzene"), 0.21, 147.0, text!("HAP (para isomer), VOC")),
    listed(text!("Dichlorodifluoromethane"), 16.0, 120.91, Text::EMPTY),
    listed(text!("Dichlorofluoromethane"), 2.6, 102.92, text!("VOC")),
    listed(text!("Dichloromethane (methylene chloride)"), 14.0, 84.94, text!("HAP")),
    listed(text!("Dimethyl sulfide (methyl sulfide)"), 7.8, 62.13, text!("VOC")),
    listed(text!("Ethane"), 890.0, 30.07, Text::EMPTY),
    listed(text!("Ethanol"), 27.0, 46.08, text!("VOC")),
    listed(text!("Ethyl mercaptan (ethanethiol)"), 2.3, 62.13, text!("VOC")),
    listed(text!("Ethylbenzene"), 4.6, 106.16, text!("HAP, VOC")),
    listed(text!("Ethylene dibromide"), 0.001, 187.88, text!("HAP, VOC")),
    listed(text!("Fluorotrichloromethane"), 0.76, 137.38, text!("VOC")),
    listed(text!("Hexane"), 6.6, 86.18, text!("HAP, VOC")),
    listed(text!("Hydrogen sulfide"), 36.0, 34.08, Text::EMPTY),
    listed(text!("Mercury (total)"), 0.00029, 200.61, text!("HAP")),
    listed(text!("Methyl ethyl ketone"), 7.1, 72.11, text!("HAP, VOC")),
    listed(text!("Methyl isobutyl ketone"), 1.9, 100.16, text!("HAP, VOC")),
    listed(text!("Methyl mercaptan"), 2.5, 48.11, text!("VOC")),
    listed(text!("Pentane"), 3.3, 72.15, text!("VOC")),
    listed(text!("Perchloroethylene (tetrachloroethylene)"), 3.7, 165.83, text!("HAP")),
    listed(text!("Propane"), 11.0, 44.09, text!("VOC")),
    listed(text!("t-1,2-Dichloroethene"), 2.8, 96.94, text!("VOC")),
    Listed { co_disposal_ppmv: 170.0, ..listed(text!("Toluene"), 39.0, 92.13, text!("HAP, VOC")) },
    listed(text!("Trichloroethylene (trichloroethene)"), 2.8, 131.4, text!("HAP, VOC")),
    listed(text!("Vinyl chloride"), 7.3, 62.5, text!("HAP, VOC")),
    listed(text!("Xylenes"), 12.0, 106.16, text!("HAP, VOC")),
];
