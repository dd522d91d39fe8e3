//! LandGEM's 46 trace compounds (US EPA AP-42, section 2.4), read in a transcription.
//!
//! Three classes differ from LandGEM 3.02's. Methyl ethyl ketone is no longer a HAP (40 CFR 63.61), chloromethane
//! is one, and fluorotrichloromethane is not a VOC (40 CFR 51.100).

use crate::base::message::Text;
use Class::{Both, BothAsPara, Hap, Neither, Voc};

/// Hazardous air pollutant (HAP), volatile organic compound (VOC), both or neither.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Neither,
    Hap,
    Voc,
    Both,
    /// Only the para isomer is a HAP, but all of it is counted.
    BothAsPara,
}

impl Class {
    pub fn is_hap(self) -> bool {
        matches!(self, Hap | Both | BothAsPara)
    }

    pub fn is_voc(self) -> bool {
        matches!(self, Voc | Both | BothAsPara)
    }

    pub fn label(self) -> Text {
        match self {
            Neither => Text::EMPTY,
            Hap => text!("HAP"),
            Voc => text!("VOC"),
            Both => text!("HAP, VOC"),
            BothAsPara => text!("HAP (para isomer), VOC"),
        }
    }
}

pub struct Listed {
    pub name: Text,
    pub ppmv: f64,
    /// Where hazardous waste was placed with the municipal waste.
    pub co_disposal_ppmv: f64,
    pub molecular_weight: f64,
    pub class: Class,
    pub chlorine_atoms: u8,
}

impl Listed {
    /// What a project stores, in every language.
    pub fn key(&self) -> &'static str {
        self.name.english()
    }

    const fn chlorine(self, chlorine_atoms: u8) -> Self {
        Self { chlorine_atoms, ..self }
    }
}

const fn listed(name: Text, ppmv: f64, molecular_weight: f64, class: Class) -> Listed {
    Listed { name, ppmv, co_disposal_ppmv: ppmv, molecular_weight, class, chlorine_atoms: 0 }
}

pub const LISTED: [Listed; 46] = [
    listed(text!("1,1,1-Trichloroethane (methyl chloroform)"), 0.48, 133.41, Hap).chlorine(3),
    listed(text!("1,1,2,2-Tetrachloroethane"), 1.1, 167.85, Both).chlorine(4),
    listed(text!("1,1-Dichloroethane (ethylidene dichloride)"), 2.4, 98.97, Both).chlorine(2),
    listed(text!("1,1-Dichloroethene (vinylidene chloride)"), 0.2, 96.94, Both).chlorine(2),
    listed(text!("1,2-Dichloroethane (ethylene dichloride)"), 0.41, 98.96, Both).chlorine(2),
    listed(text!("1,2-Dichloropropane (propylene dichloride)"), 0.18, 112.99, Both).chlorine(2),
    listed(text!("2-Propanol (isopropyl alcohol)"), 50.0, 60.11, Voc),
    listed(text!("Acetone"), 7.0, 58.08, Neither),
    listed(text!("Acrylonitrile"), 6.3, 53.06, Both),
    Listed { co_disposal_ppmv: 11.0, ..listed(text!("Benzene"), 1.9, 78.11, Both) },
    listed(text!("Bromodichloromethane"), 3.1, 163.83, Voc).chlorine(2),
    listed(text!("Butane"), 5.0, 58.12, Voc),
    listed(text!("Carbon disulfide"), 0.58, 76.13, Both),
    listed(text!("Carbon monoxide"), 140.0, 28.01, Neither),
    listed(text!("Carbon tetrachloride"), 0.004, 153.84, Both).chlorine(4),
    listed(text!("Carbonyl sulfide"), 0.49, 60.07, Both),
    listed(text!("Chlorobenzene"), 0.25, 112.56, Both).chlorine(1),
    listed(text!("Chlorodifluoromethane"), 1.3, 86.47, Neither).chlorine(1),
    listed(text!("Chloroethane (ethyl chloride)"), 1.3, 64.52, Both).chlorine(1),
    listed(text!("Chloroform"), 0.03, 119.39, Both).chlorine(3),
    listed(text!("Chloromethane"), 1.2, 50.49, Both).chlorine(1),
    listed(text!("Dichlorobenzene"), 0.21, 147.0, BothAsPara).chlorine(2),
    listed(text!("Dichlorodifluoromethane"), 16.0, 120.91, Neither).chlorine(2),
    listed(text!("Dichlorofluoromethane"), 2.6, 102.92, Voc).chlorine(2),
    listed(text!("Dichloromethane (methylene chloride)"), 14.0, 84.94, Hap).chlorine(2),
    listed(text!("Dimethyl sulfide (methyl sulfide)"), 7.8, 62.13, Voc),
    listed(text!("Ethane"), 890.0, 30.07, Neither),
    listed(text!("Ethanol"), 27.0, 46.08, Voc),
    listed(text!("Ethyl mercaptan (ethanethiol)"), 2.3, 62.13, Voc),
    listed(text!("Ethylbenzene"), 4.6, 106.16, Both),
    listed(text!("Ethylene dibromide"), 0.001, 187.88, Both),
    listed(text!("Fluorotrichloromethane"), 0.76, 137.38, Neither).chlorine(3),
    listed(text!("Hexane"), 6.6, 86.18, Both),
    listed(text!("Hydrogen sulfide"), 36.0, 34.08, Neither),
    listed(text!("Mercury (total)"), 0.00029, 200.61, Hap),
    listed(text!("Methyl ethyl ketone"), 7.1, 72.11, Voc),
    listed(text!("Methyl isobutyl ketone"), 1.9, 100.16, Both),
    listed(text!("Methyl mercaptan"), 2.5, 48.11, Voc),
    listed(text!("Pentane"), 3.3, 72.15, Voc),
    listed(text!("Perchloroethylene (tetrachloroethylene)"), 3.7, 165.83, Hap).chlorine(4),
    listed(text!("Propane"), 11.0, 44.09, Voc),
    listed(text!("t-1,2-Dichloroethene"), 2.8, 96.94, Voc).chlorine(2),
    Listed { co_disposal_ppmv: 170.0, ..listed(text!("Toluene"), 39.0, 92.13, Both) },
    listed(text!("Trichloroethylene (trichloroethene)"), 2.8, 131.4, Both).chlorine(3),
    listed(text!("Vinyl chloride"), 7.3, 62.5, Both).chlorine(1),
    listed(text!("Xylenes"), 12.0, 106.16, Both),
];
