//! What the contents of an exchange hold or refer to is inside it, whatever that is.

use serde_json::{Value, json};

use crate::properties::{generator, standalone, valid};
use crate::support::{build, lines, plcs, rounds};

const CONTENTS: [&str; 6] = [
    "Exemplar:MeasuredProperty",
    "Exemplar:Message",
    "Exemplar:ReportableEvent",
    "Exemplar:SerialisedAsset",
    "Local:AssignedState",
    "OASIS:Certification",
];

#[test]
fn of_random_contents_and_one_other_record_only_that_is_outside() {
    let contents = standalone().into_iter().filter(|it| CONTENTS.contains(&it.definition.name));
    for (seed, template) in (0..).zip(contents) {
        let mut generator = generator(seed);
        let mut records: Vec<Value> = (0..8 * rounds()).map(|_| valid(&mut generator, &template)).collect();
        records.push(json!({ "template": "OASIS:Document", "ids": "STRAY", "versionId": "B" }));
        let run = plcs().pipe("check --exchange FleetReport --format json -", build(&records));
        let report: Value = serde_json::from_str(&run.stdout).unwrap();
        let findings = report["files"][0]["findings"].as_array().unwrap().iter();
        let outside: Vec<_> = findings.filter(|it| it["rule"] == "outside-exchange").map(|it| &it["message"]).collect();
        let is_only_stray = matches!(outside[..], [only] if only.to_string().contains("STRAY"));
        assert!(is_only_stray, "{outside:#?}\n{}", lines(&records));
    }
}
