plcs_templates::template! {
    Exchange: Acme:Report
    Contents:
        assets [1..*] (Template: Exemplar:SerialisedAsset)
        assets [0..*] (Template: Exemplar:ReportableEvent)
        spares [0..*] (Template: Exemplar:SerialisedAsset)
        readings [3..2] (Template: Exemplar:MeasuredProperty)
        sites [0..*] (Block: Ap239Ap233Psm:Address)

    #[derive(Eq)]
    Exchange: Acme:Nothing

    Exchange: Acme:Report
    Contents:
        parts [0..*] (Template: OASIS:Part)
}

fn main() {}
