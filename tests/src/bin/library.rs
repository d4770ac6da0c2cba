//! Times the library on fleets of several sizes: `cargo run --release --bin bench-library [ASSETS…]`.

use std::time::Instant;

use plcs_templates::{Dataset, MeasuredProperty, SerialisedAsset, Template};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const READINGS: usize = 10;
const CALLS: usize = 1000;
/// Each time is the least of so many.
const ROUNDS: usize = 3;

fn timed<T>(row: &mut Vec<f64>, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let start = Instant::now();
    let outcome = work();
    row.push(start.elapsed().as_secs_f64() * 1000.0);
    outcome
}

fn build(assets: usize) -> Result<Dataset> {
    let mut data = Dataset::new();
    for serial in 0..assets {
        let asset = SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A");
        let asset = asset.serial_number(serial.to_string()).asset_role("exemplar:Lifed_asset").add_to(&mut data)?;
        for day in 1..=READINGS {
            let reading = MeasuredProperty::builder().associated_with(&asset).property_name("exemplar:Flying_hours");
            let reading = reading.property_unit("plcs-rdl:hour").value_type("exemplar:Cumulative_reading");
            let reading = reading.date_time_recorded(format!("2024-03-{day:02}T10:00:00Z"));
            reading.property_value(day as f64).add_to(&mut data)?;
        }
    }
    Ok(data)
}

/// The milliseconds of each column.
fn row(assets: usize) -> Result<Vec<f64>> {
    let mut row = Vec::new();
    let mut data = timed(&mut row, || build(assets))?.clone();
    timed(&mut row, || Ok(MeasuredProperty::find_in(&data)))?;
    let readings = |data: &Dataset, call: usize| -> Result<_> {
        let asset = SerialisedAsset::find_by_id(data, &(call % assets).to_string()).pop().ok_or("no asset")?;
        Ok(MeasuredProperty::find_referring_to(data, &asset)?.pop().ok_or("no reading")?)
    };
    let correct = |data: &mut Dataset, old| -> Result<_> {
        let new = plcs_templates::Added::<MeasuredProperty>::value(&old).to_builder().property_value(0.5).build();
        Ok(new.replace_in(data, &old)?)
    };
    // The first of each makes the indexes.
    timed(&mut row, || readings(&data, assets - 1).and_then(|old| correct(&mut data, old)))?;
    let calls = 0..CALLS.min(assets);
    let found: Vec<_> = timed(&mut row, || calls.map(|call| readings(&data, call)).collect())?;
    let found: Vec<_> = timed(&mut row, || found.into_iter().map(|old| correct(&mut data, old)).collect())?;
    timed(&mut row, || Ok(found.iter().try_for_each(|it| MeasuredProperty::remove_from(&mut data, it))?))?;
    Ok(row)
}

fn main() -> Result<()> {
    let sizes: Vec<usize> = std::env::args().skip(1).map(|it| it.parse()).collect::<std::result::Result<_, _>>()?;
    println!("| Readings | Building | `find_in` | First edit | 1,000 look-ups | 1,000 replacements | 1,000 removals |");
    println!("|---|---|---|---|---|---|---|");
    let mut before: Option<Vec<f64>> = None;
    for assets in if sizes.is_empty() { vec![1_000, 10_000] } else { sizes } {
        let rounds: Vec<_> = (0..ROUNDS).map(|_| row(assets.max(1))).collect::<Result<_>>()?;
        let least = |column: usize| rounds.iter().map(|it| it[column]).fold(f64::INFINITY, f64::min);
        let times: Vec<f64> = (0..rounds[0].len()).map(least).collect();
        print_row(&(assets.max(1) * READINGS).to_string(), times.iter().map(|it| format!("{it:.0} ms")));
        if let Some(before) = before.replace(times.clone()) {
            print_row(
                "Against the size before",
                times.iter().zip(before).map(|(it, before)| format!("{:.1}", it / before)),
            );
        }
    }
    Ok(())
}

fn print_row(title: &str, cells: impl Iterator<Item = String>) {
    println!("| {title} | {} |", cells.collect::<Vec<_>>().join(" | "));
}
