use super::read_pressure_log;
use crate::engine::pressure_test::Probe;

/// Minutes, and both pressures in Pa.
fn read(text: &str, probe: Probe) -> Result<Vec<[f64; 3]>, String> {
    let readings = read_pressure_log(text, probe).map_err(|fault| fault.english())?;
    Ok(readings.iter().map(|it| [it.hours * 60.0, it.air_pa, it.probe_pa].map(f64::round)).collect())
}

const EXPECTED: [[f64; 3]; 3] =
    [[0.0, 101_325.0, 101_567.0], [30.0, 101_330.0, 101_570.0], [60.0, 101_340.0, 101_575.0]];

#[test]
fn a_log_reads_the_same_however_it_is_written() {
    for text in [
        "0,101325,101567\n30,101330,101570\n60,101340,101575",
        "\u{feff}Site 4\r\n\r\nTime (h);Air (hPa);Probe (mbar)\r\n0;1013,25;1015,67\r\n0,5;1013,3;1015,7\r\n1;1013,4;1015,75\r\n;;\r\n",
        "seconds\tprobe\tair\n0\t101.567\t101.325\n1800\t101.57\t101.33\n3600\t101.575\t101.34\n",
        "0 1013,25 1015,67\r30  1013,3 1015,7\r60 1013,4 1015,75",
        "2024-02-29T23:30:00Z,\"101,325\",\"101,567\"\n2024-03-01T00:00:00Z,\"101,330\",\"101,570\"\n2024-03-01T02:30+02:00,\"101,340\",\"101,575\"",
        "Date;Time;Baro;Well\n01.02.2024;23:30;101 325;101 567\n02.02.2024;00:00;101 330;101 570\n02.02.2024;00:30;101 340;101 575",
        "1/2/24 11:30 PM,1013.25 hPa,1015.67 hPa\n1/3/24 12:00 AM,1013.3 hPa,1015.7 hPa\n1/3/24 12:30 AM,1013.4 hPa,1015.75 hPa",
        "31 Dec 2023 23:30\t1013.25\t101567\n1 Jan 2024\t1013.3\t101570\n1 Jan 2024 0:30\t1013.4\t101575",
        "45717.979167,101325,101567\n45718,101330,101570\n45718.020833,101340,101575",
        "23:30 1013.25 1015.67\n00:00 1013.3 1015.7\n00:30 1013.4 1015.75",
        "min,air,probe\n60,101340,101575\n30,101330,101570\nmin,air,probe\n30,101330,101570\n0,101325,101567",
    ] {
        assert_eq!(read(text, Probe::Absolute), Ok(EXPECTED.to_vec()), "{text}");
    }
    assert_eq!(
        read("0;1013,25;2,420\n30;1013,3;2,400\n60;1013,4;2,350", Probe::Gauge(100.0)),
        Ok(EXPECTED.to_vec())
    );
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (text, words) in [
        ("t,a,p\n0,1013,1015\n\n10,1013,n/a", ["Line 4", "needs a time"]),
        ("0,1013,\n10,1013,1015", ["Line 1", "needs a time"]),
        ("t,a,p,c\n0,1013,1015,21\n10,1013,1015,22", ["Line 2", "no other column"]),
        ("0,1013,25,1015,67", ["Line 1", "no other column"]),
        ("0,1013,242", ["Line 1", "one above the air"]),
        ("0,29.92,29.99", ["Line 1", "not an absolute pressure"]),
        ("t,air (mmHg),probe (mmHg)\n0,760,762", ["heading", "Pa, hPa, mbar or kPa"]),
        ("0,1013,1015\n20,1013,1015\n10,1013,1015\n30,1013,1015", ["Line 3", "out of order"]),
        ("0,1013,1015\n10,913,1015", ["Line 2", "jumps"]),
        ("0;1013;1015\n1,440;1013;1015", ["Line 2", "thousands mark"]),
        ("0,1013,1015\n10:00,1013,1015", ["Line 2", "not written like"]),
    ] {
        let fault = read(text, Probe::Absolute).unwrap_err();
        assert!(words.iter().all(|words| fault.contains(words)), "{text}: {fault}");
    }
    assert!(read(&"0,1013,1015\n".repeat(100_000), Probe::Absolute).unwrap_err().contains("limit of 1 MB"));
}

#[test]
fn no_fragment_of_a_log_panics() {
    let text = "时间,\"air\";é:\n1/2/24 11:30:5,5 p.m.+é,1013.25 hPa,1e400\n:,:+,−1\n9:9+9,1013,1015\n2024-02-30T:1|1013|1015";
    let ends: Vec<usize> = text.char_indices().map(|(at, _)| at).collect();
    for (index, start) in ends.iter().enumerate() {
        for end in &ends[index..] {
            assert!(
                read(&text[*start..*end], Probe::Absolute)
                    .map_or_else(|fault| !fault.is_empty(), |rows| rows.len() < 3)
            );
        }
    }
}
