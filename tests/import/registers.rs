//! Registers of landfills, and other tables of many sites.

use crate::{evidence::sample, support::file};
use midden::SiteRecord;

const REGISTER: &str = "Landfill ID,Landfill Name,State,Year Landfill Opened,Landfill Closure Year,Current Landfill Status,\
Waste in Place (tonnes),Waste in Place Year,Annual Waste Acceptance Rate (tonnes per year),Annual Waste Acceptance Year,Project ID
1,City,AL,2018,2050,Open,900,2020,500,2022,1-0
1,City,AL,2018,2050,Open,900,2020,500,2022,1-1
2,City,TX,1990,1991,Closed,80,2020,NA,NA,
3,Hill,TX,2018,2040,Open,1000,2020,400,2020,
4,Vale,TX,,,Closed,70,2001,,,";

fn years(site: &SiteRecord) -> Vec<(i32, f64)> {
    site.waste().iter().map(|row| (row.year(), row.total().0)).collect()
}

#[test]
fn each_landfill_of_a_register_gets_its_own_history() {
    let sites = file(REGISTER).sites();
    assert_eq!(sites.iter().map(SiteRecord::name).collect::<Vec<_>>(), ["City (1)", "City (2)", "Hill"]);
    assert_eq!(years(&sites[0]), [(2018, 300.0), (2019, 300.0), (2020, 300.0), (2021, 500.0), (2022, 500.0)]);
    assert_eq!(years(&sites[1]), [(1990, 40.0), (1991, 40.0)]);
    assert_eq!(years(&sites[2]), [(2018, 300.0), (2019, 300.0), (2020, 400.0)]);
    assert_eq!(years(&file(REGISTER.replace(",1990,", ",\"1,990\",")).sites()[1]), years(&sites[1]));
    assert_eq!(file(REGISTER).only("State", "AL").sites().len(), 1);
}

#[test]
fn a_portfolio_keeps_each_closing_year_and_its_wells() {
    let register = "Landfill Name,State,Year Opened,Closure Year,Waste in Place (t),Waste in Place Year,\
        Acceptance Rate (t per year),Collection System In Place?,Collection System Start Year
City,AL,2018,2030,900,2020,500,Yes,2019
City,TX,2019,2010,80,2020,,No,";
    let sites = file(register).sites();
    let [open, stale] = [0, 1].map(|site| SiteRecord::new(sites[site].name(), sites[site].waste().to_vec()));
    assert_eq!(sites, [open.with_closure_year(2030).with_wells_from(2019), stale.with_wells_from("never")]);
    assert_eq!((sites[0].name(), years(&sites[0]).pop()), ("City (AL)", Some((2020, 500.0))));
}

#[test]
fn one_landfill_is_picked_and_what_it_lacks_is_asked() {
    let register = file(REGISTER);
    assert_eq!(register.asks("where").column.as_deref(), Some("Landfill Name"));
    let city = register.only("Landfill Name", "City");
    assert_eq!(city.asks("where").column.as_deref(), Some("Landfill ID"));
    city.only("Landfill ID", 2).gives(&[(1990, 40.0), (1991, 40.0)]);
    let vale = register.only("Landfill Name", "Vale");
    vale.asks("opening_year");
    vale.with("opening_year", 2000).gives(&[(2000, 35.0), (2001, 35.0)]);
}

#[test]
fn nothing_passes_from_one_landfill_to_another() {
    let evenly = |first, last, tonnes| (first..=last).map(|year| (year, tonnes)).collect::<Vec<_>>();
    assert_eq!(years(&sample("blank_year_from_row_above.csv").sites()[1]), evenly(1971, 1980, 50_000.0));
    assert_eq!(years(&sample("repeated_site_rows.csv").sites()[0]), evenly(2001, 2020, 100_000.0));
    let alder = &sample("rate_has_own_year_column.csv").sites()[0];
    assert_eq!((years(alder), alder.measured()[0].year()), (vec![(2022, 91_000.0)], 2021));
    file(format!("{REGISTER}\n3,Hill,TX,2018,2040,Open,1100,2020,400,2020,"))
        .only("Landfill ID", 3)
        .asks("duplicates");
}

#[test]
fn sites_may_be_columns_labels_or_rows() {
    for text in [
        "Tonnes\nYear,North,South,Total\n2019,1,4,5\n2020,2,8,10",
        "Site,State,Year,Tonnes\nNorth,AL,2019,1\nSouth,TX,2019,4\nNorth,AL,2020,2\nSouth,TX,2020,8",
        "id,name,t_2019,t_2020\n7,North,1,2\n9,South,4,8\n,Total,5,10",
        "Date,Landfill,Material,Tonnes\n2019-03-04,North,Food,1\n2020-03-05,North,Food,1\n2020-03-05,North,Wood,1\n2019-03-04,South,Food,4\n2020-03-04,South,Food,8",
    ] {
        let sites = file(text).sites();
        let found: Vec<_> = sites.iter().map(|site| (site.name(), years(site))).collect();
        assert_eq!(
            found,
            [("North", vec![(2019, 1.0), (2020, 2.0)]), ("South", vec![(2019, 4.0), (2020, 8.0)])],
            "{text}"
        );
    }
    let shared = file("id,name,t_2019,t_2020\n1,City,1,2\n2,City,4,8\n3,Hill,1,1").sites();
    assert_eq!(shared.iter().map(SiteRecord::name).collect::<Vec<_>>(), ["City (1)", "City (2)", "Hill"]);
}

#[test]
fn an_inventory_brings_its_earlier_waste_and_its_gas() {
    let sites = file("name,year_opened,tonnes_before_2018,tonnes_2018,tonnes_2019,lfg_mmscfd_2019,pct_ch4_2019\nA,2016,30,7,8,2,50\nB,2018,0,1,2,,").sites();
    assert_eq!(years(&sites[0]), [(2016, 15.0), (2017, 15.0), (2018, 7.0), (2019, 8.0)]);
    assert!(
        (sites[0].measured()[0].methane_t().unwrap().0 / (365e6 * 0.0423 * 0.000_453_592_37) - 1.0).abs()
            < 1e-12
    );
    assert_eq!(sites[1].measured(), []);
}

#[test]
fn too_many_sites_are_refused() {
    let rows: String = (0..=20_000).map(|site| format!("\nSite {site},2020,1")).collect();
    let error =
        midden::read_sites(format!("site,year,tonnes{rows}").as_bytes(), "test.csv", &midden::Choices::new());
    assert_eq!(error.unwrap_err().to_string(), "test.csv: this is past the limit of 20,000 sites");
}
