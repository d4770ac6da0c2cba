//! The pages' sentences paste in, and each wording of an RDL constraint is enforced.

use plcs_templates::oasis::Identification;
use plcs_templates::{Dataset, Input, template};

macro_rules! restricted {
    ($($name:ident [$($wording:tt)*])*) => {
        template! {
            Reference data:
                prefix test = "https://example.com/test#"
                class "test:Hangar" of "test:Building"
                class "test:Building" of "plcs-psm:Address"
                class "test:Field" of "plcs-psm:Address"
                class "test:Ship" of "plcs-psm:Address"
            $(
                Template: Test:$name
                The following SysML Part, Reference, and Value properties are defined for this template:
                References:
                    kind [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
                        The following constraint, normally a uniqueness constraint, is applicable when instantiating
                        the ExternalOwlClass:
                        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
                        Constraint: ur1
                        Specification: (OCL2.0)
                        ExternalOwlClass::allInstances()->isUnique(class)
                        The reference data used in Block: Ap239Ap233Psm:ExternalOwlClass is restricted as follows:
                        RDL constraint 1:
                        /// Prose may stand here.
                        The reference data for:
                        ExternalOwlClass.class
                        is restricted to $($wording)*
                There are no constraints defined for this template.
                The following blocks are instantiated by this template and bound to private parts of the template as
                shown in the Parametric Diagram section:
                Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
                Private Part Property:classification [1] (Block: Ap239Ap233Psm:Classification)
                There are no instances that have been instantiated in this template.
                There are no constraint blocks defined in this template.
                Bindings:
                    site { classifiedAs: classification }
                    classification { classRef: kind }
            )*
        }
    };
}

restricted! {
    Exactly [the following class: "test:Building"]
    OrSubclass [the following class or a subclass: "test:Building"]
    OneOf [one of the following classes: "test:Building", "test:Field"]
    OneOfOrSubclass [one of the following classes or a subclass: "test:Building", "test:Field"]
    Subclasses [classes that are subclasses of the following class: "test:Building"]
}

macro_rules! admitted {
    ($template:ident) => {
        ["test:Building", "test:Hangar", "test:Field", "test:Ship"]
            .map(|kind| $template::builder().kind(kind).add_to(&mut Dataset::new()).is_ok())
    };
}

#[test]
fn each_wording_admits_its_classes() {
    assert_eq!(admitted!(Exactly), [true, false, false, false]);
    assert_eq!(admitted!(OrSubclass), [true, true, false, false]);
    assert_eq!(admitted!(OneOf), [true, false, true, false]);
    assert_eq!(admitted!(OneOfOrSubclass), [true, true, true, false]);
    assert_eq!(admitted!(Subclasses), [false, true, false, false]);
}

#[test]
fn the_following_class_is_the_default() {
    let mut data = Dataset::new();
    Exactly::builder().add_to(&mut data).unwrap();
    assert_eq!(Exactly::find_in(&data)[0].kind().unwrap().term(), Some("test:Building"));
}

template! {
    #[allow(deprecated)]
    Template: Test:Fault
    References:
        state [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:StateDefinition"
    Parts:
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Activity_identification_code"
        names [0..*] (Template: OASIS:Name)
        descriptions [0..*] (Template: OASIS:Descriptor)
    Values:
        note [0..1] (ValueType: Ap239Ap233Psm:LocalizedString)
    Private Part Property:method [1] (Block: Ap239Ap233Psm:ActivityMethod)
    Private Part Property:both [1] (Constraint Block: OASIS:Name:CombineNamesAndDescriptors)
    Private Reference Property:definition [1] (Block: Ap239Ap233Psm:StateDefinition)
    Bindings:
        method { id: ids, description: both, consequence: note }
        both { descriptions: descriptions, names: names }
        definition { definition: state }
}

#[test]
fn members_and_at_least_one_are_enforced() {
    let other = Identification::builder().id("B").role("plcs-rdl:NSN_code").build();
    let add = |state, ids| Fault::builder().state(state).ids(ids).add_to(&mut Dataset::new()).is_ok();
    assert!(add("plcs-rdl:Serviceable", vec![Input::new("A"), Input::new(&other)]));
    assert!(!add("plcs-rdl:Serviceable", vec![Input::new(&other)]));
    assert!(!add("plcs-rdl:hour", vec![Input::new("A")]));
}

#[test]
fn the_constraint_block_puts_names_before_descriptions() {
    let mut data = Dataset::new();
    let fault = Fault::builder().state("plcs-rdl:Serviceable").ids("A").descriptions("Second").names("First");
    fault.add_to(&mut data).unwrap();
    let mut xml = Vec::new();
    data.write_xml(&mut xml).unwrap();
    let xml = String::from_utf8(xml).unwrap();
    assert!(xml.find(">First<").unwrap() < xml.find(">Second<").unwrap(), "{xml}");
}
