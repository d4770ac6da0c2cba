plcs_templates::template! {
    Template: Acme:Job
    Values:
        name [1] (String)
    References:
        asset [1] (Template: Exemplar:SerialisedAsset)
    Output ports:
        asset (Block: Ap239Ap233Psm:Part)
    Constraints:
        Constraint: C1
        Specification: (OCL2.0)
        self.asset.serialNumbr.id.size() > 0
        Constraint: C2
        Specification: (OCL2.0)
        self.asset.serialNumber.id > 3
        Constraint: C3
        Specification: (OCL2.0)
        self.asset.supplierCode.contextualIds.id.matches("A")
        Constraint: C4
        Specification: (OCL2.0)
        self.asset.serialNumber.role = "plcs-rdl:NSN_code"
        Constraint: C5
        Specification: (OCL2.0)
        self.asset.serialNumber.id
        Constraint: C6
        Specification: (OCL2.0)
        self.asset.serialNumber.context.town->notEmpty()
        Constraint: C7
        Specification: (OCL2.0)
        self.asset.serialNumber.context.idRoleRef.size() > 3
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        person { lastName: name }
        asset = asset
}

fn main() {}
