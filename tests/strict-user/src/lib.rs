//! Templates in awkward surroundings. Other tests use them as templates from another crate.

#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, unused, unreachable_pub, unused_qualifications)]
#![deny(rust_2018_idioms, rustdoc::all, clippy::pedantic)]

pub mod attributes;
pub mod fragments;
pub mod names;
pub mod prose;
pub mod shadowed;

renamed::template! {
    Reference data:
        prefix strict = "https://example.com/strict#"
        class "strict:Depot" of "plcs-psm:Address"

    /// A place where assets are kept.
    #[allow(deprecated)]
    Template: Strict:Depot
    Values:
        town [1] (String)
        manager [0..1] (String)
    Output ports:
        site (Block: Ap239Ap233Psm:Address)
        manager (Block: Ap239Ap233Psm:Person)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:person [0..1] (Block: Ap239Ap233Psm:Person)
    Shorthand: town
    Bindings:
        site { town: town, classifiedAs: "strict:Depot" }
        if manager {
            person { lastName: manager }
        }
        site = site
        manager = person

    /// A list of depots.
    Exchange: Strict:Depots
    Contents:
        depots [1..*] (Template: Strict:Depot)
    Constraints:
        Constraint: OneInEachTown
        Specification: (OCL2.0)
        depots->groupBy(town)->forAll(group | group->forAllConsecutive(a, b | false)) or depots.town->forAll(t | t = "Leeds")
}
