plcs_templates::template! {
    Exchange: Acme:Unknown
    Contents:
        assets [1..*] (Template: Exemplar:SerializedAsset)
}

plcs_templates::template! {
    Exchange: Acme:Inline
    Contents:
        readings [0..*] (Template: OASIS:MeasuredProperty)
        ids [0..*] (Template: OASIS:Identification)
}

plcs_templates::template! {
    Exchange: Acme:Parts
    Contents:
        parts [0..*] (Template: OASIS:Part)

    Exchange: Acme:Nested
    Contents:
        report [1] (Template: Acme:Parts)
}

fn main() {}
