//! Numbers that a double cannot hold are refused, not changed.

use plcs_tests::Run;

use crate::{build, readings, writes};

fn in_table(number: &str) -> Run {
    build("in.csv", readings(&[("1523.4", number)]), "")
}

fn in_json(number: &str) -> Run {
    let record = format!(
        r#"{{"template": "Exemplar:MeasuredProperty", "valueIncrement": 0.0, "propertyUnit": "plcs-rdl:hour",
"associatedWith": {{"supplierCode": "Z\"1e-999", "partNumber": "P\\", "serialNumber": "12345678901234567890123"}},
"propertyValue": [{number}], "propertyName": "exemplar:Flying_hours",
"valueType": "exemplar:Cumulative_reading", "dateTimeRecorded": "2024-03-05T14:30:00Z"}}"#
    );
    build("in.json", record, "")
}

#[track_caller]
fn refused(run: Run) -> Run {
    run.exits(1).shows(1, 0).says("[precision]")
}

#[test]
fn a_whole_number_that_a_real_would_round_is_refused() {
    for number in ["9007199254740993", "-9007199254740993", "9223372036854775807"] {
        refused(in_table(number)).says("row 2, column I");
        refused(in_json(number)).says("in.json:3:");
    }
    refused(in_table("9 007 199 254 740 993"));
}

#[test]
fn digits_beyond_any_integer_are_refused_where_they_stand() {
    for number in ["9223372036854775809", "-9223372036854775809", "18446744073709551617", "100000000000000000000001"] {
        refused(in_table(number)).says("row 2, column I: error: propertyValue: ").says("would become");
        refused(in_json(number)).says("in.json:3:1").says("error: propertyValue").says("would become");
    }
    refused(in_table("\"18,446,744,073,709,551,617\""));
}

#[test]
fn a_number_that_would_become_zero_is_refused() {
    refused(in_table("1e-400")).says("would become 0");
    refused(in_json("-0.1E-400")).says("in.json:3:19: ").says("would become 0");
}

#[test]
fn other_numbers_are_read_as_the_nearest_double() {
    for (number, written) in [
        ("0.1", ">0.1<"),
        ("0.10000000000000001", ">0.1<"),
        ("0e-400", ">0.0<"),
        ("9007199254740992", ">9007199254740992.0<"),
        ("9007199254740994", ">9007199254740994.0<"),
        ("100000000000000000000000", ">1e+23<"),
        ("-123456789012345680000", ">-1.2345678901234568e+20<"),
        ("1.8446744073709551617e19", ">1.8446744073709552e+19<"),
    ] {
        writes(in_table(number), written).shows(0, 0);
        writes(in_json(number), written).says("Built 1 record");
    }
}

#[test]
fn an_integer_keeps_all_its_digits_or_is_refused() {
    let with_digits = |number: &str| {
        let header = "block,assignedTo.template,assignedTo.ids,assignedPropertyValues.block,\
                      assignedPropertyValues.definition.definition,assignedPropertyValues.unit.definition,\
                      assignedPropertyValues.valueComponent,assignedPropertyValues.significantDigits";
        let row = "PropertyValueAssignment,OASIS:Part,B-1,NumericalValue,exemplar:Flying_hours,plcs-rdl:hour,1";
        build("in.csv", format!("{header}\n{row},{number}\n"), "")
    };
    writes(with_digits("9007199254740993"), "9007199254740993");
    refused(with_digits("9223372036854775809")).says("row 2, column H");
}
