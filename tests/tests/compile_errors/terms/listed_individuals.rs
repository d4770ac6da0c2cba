plcs_templates::template! {
    Template: Acme:Duration
    References:
        unit [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to one of the following individuals: "plcs-rdl:hour", "plcs-rdl:Fleet"
            RDL constraint 2:
            Acme:Duration.units -> ExternalOwlObject.individual
            is restricted to one of the following individuals: "plcs-rdl:hour"
        kind [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to one of the following individuals: "plcs-rdl:hour"
        other [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to one of the following individuals: "plcs-rdl:hour"
    Private Part Property:effectivity [1] (Block: Ap239Ap233Psm:Effectivity)
    Private Part Property:classification [1] (Block: Ap239Ap233Psm:Classification)
    Private Part Property:a [1] (Block: Ap239Ap233Psm:Proxy)
    Private Part Property:b [1] (Block: Ap239Ap233Psm:Proxy)
    Defaults:
        other = "plcs-rdl:count"
    Bindings:
        effectivity { sameAs: [a, b], classifiedAs: classification }
        classification { classRef: kind }
        a { sameAsRef: unit }
        b { sameAsRef: other }
}

fn main() {}
