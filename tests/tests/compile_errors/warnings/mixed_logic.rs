#![deny(deprecated)]

plcs_templates::template! {
    Template: Acme:Site
    Values:
        town [1] (String)
    Constraints:
        Constraint: C1
        Specification: (OCL2.0)
        town = "Hull" or town > "A" and town < "B"
        Constraint: C2
        Specification: (OCL2.0)
        town = "Hull" xor town = "York" or town = "Ripon"
        Constraint: Clear
        Specification: (OCL2.0)
        town = "Hull" or (town > "A" and town < "B") or town = "York" implies town <> "" and true
    Private Part Property:address [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        address { town: town }
}

fn main() {}
