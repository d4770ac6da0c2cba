#![deny(deprecated)]

plcs_templates::template! {
    Template: Acme:Sighting
    References:
        contract [1] (Block: Ap239Ap233Psm:Contract)
        organization [1] (Template: OASIS:Organization)
        asset [1] (Template: Exemplar:SerialisedAsset)
    Private Part Property:seen [1] (Block: Ap239Ap233Psm:Observation)
    Bindings:
        seen { observedBy: [contract, organization, asset.par] }

    Template: Acme:Scan
    Output ports:
        file (Block: Ap239Ap233Psm:File)
    Private Part Property:scan [1] (Block: Ap239Ap233Psm:File)
    Bindings:
        scan {}
        file = scan
}

fn main() {}
