use crate::{site, support::*};
use midden::{Choices, Tonnes, read_gas, read_sites};

#[test]
fn gas_is_read_once_its_questions_are_answered() {
    let file = b"Year,Flow (Nm3/h)\n2015,1000\n2016,1200";
    let first = read_gas(file, "flare.csv", &Choices::new()).unwrap();
    assert_eq!((&first.measured, first.questions[0].key.as_str()), (&None, "methane_percent"));

    let choices = Choices::new().answer(&first.questions[0], 50);
    let measured = read_gas(file, "flare.csv", &choices).unwrap().measured.unwrap();
    assert_near(measured[0].methane_t().unwrap().0, 500.0 * 8760.0 * 0.7168e-3, 1e-12);
    assert_eq!(midden::calibrate(&site().with_measured(measured)).unwrap().observations[1].year, 2016);
}

#[test]
fn plain_cubic_metres_are_at_the_meters_temperature() {
    let read = |meter: &str| {
        let choices = Choices::new().with("meter_temperature", meter);
        read_gas(b"Year,Flow (m3/h),Methane (%)\n2015,1000,50", "flare.csv", &choices)
    };
    for (meter, kg_m3) in [("0c", 0.7168), ("20c", 0.667_148)] {
        assert_near(read(meter).unwrap().measured.unwrap()[0].methane_t().unwrap().0, 4380.0 * kg_m3, 1e-12);
    }
    assert_eq!(read("warm").unwrap_err().place(), "choices.meter_temperature");
}

#[test]
fn sites_are_read_with_their_gas_and_make_a_portfolio() {
    let file = b"Landfill,Year,Waste (tonnes),Gas flow (Nm3/h),Methane (%)\n\
                 North,2019,30000,,\nNorth,2020,31000,40,50\nSouth,2020,10000,,";
    let sites = read_sites(file, "sites.csv", &Choices::new()).unwrap().sites.unwrap();
    assert_near(sites[0].measured()[0].methane_t().unwrap().0, 20.0 * 8760.0 * 0.7168e-3, 1e-12);
    let result = midden::portfolio(&site().with_sites(sites)).unwrap();
    assert_eq!((result.sites[1].name.as_str(), result.waste_t[1]), ("South", Tonnes(41_000.0)));
}

#[test]
fn a_file_with_no_table_is_an_error_that_names_it() {
    assert!(read_gas(b"", "flare.csv", &Choices::new()).unwrap_err().place().contains("flare.csv"));
    assert!(read_sites(b"", "sites.csv", &Choices::new()).unwrap_err().place().contains("sites.csv"));
}
