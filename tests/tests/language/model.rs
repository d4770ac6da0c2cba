//! Selects, and the members whose targets are only partly known.

use plcs_templates::oasis::Part;
use plcs_templates::{BlockBuilder, Dataset, blocks, template};

template! {
    Template: Test:Parameter
    References:
        parameter [1] (Block: Ap239Ap233Psm:ConditionParameterSelect)
    Private Part Property:condition [1] (Block: Ap239Ap233Psm:Condition)
    Private Part Property:entry [1] (Block: Ap239Ap233Psm:ConditionParameter)
    Bindings:
        condition { parameters: entry }
        entry { parameter: parameter }

    Template: Test:Impact
    References:
        // Bound as an owner, so it admits what it did in release 1.
        owner [1] (Block: Ap239Ap233Psm:RiskImpactAssignmentSelect)
        impact [1] (Block: Ap239Ap233Psm:RiskImpactAssignmentSelect)
    Private Part Property:asg [1] (Block: Ap239Ap233Psm:RiskImpactAssignment)
    Bindings:
        asg { assignedTo: owner, assignedRiskImpact: impact }
}

#[test]
fn an_open_select_admits_any_block() {
    let mut data = Dataset::new();
    Parameter::builder().parameter(Part::builder().ids("P-1").build()).add_to(&mut data).unwrap();
    let address = BlockBuilder::new::<blocks::Address>().set("town", "Hull").build().unwrap();
    Parameter::builder().parameter(address).add_to(&mut data).unwrap();
    assert_eq!(Parameter::find_in(&data).len(), 2);
}

#[test]
fn a_widened_select_is_as_before_where_it_must_be() {
    let part = Part::builder().ids("P-1").build();
    let error = Impact::builder().owner(part.clone()).impact(part).add_to(&mut Dataset::new()).unwrap_err();
    assert_eq!(error.violations().iter().map(|it| it.path()).collect::<Vec<_>>(), ["owner"], "{error}");
}
