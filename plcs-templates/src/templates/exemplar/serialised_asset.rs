crate::template! {
    /// One physical item, known by its maker, its part number and its serial number.
    ///
    /// The declarations are the page's. The wiring is reconstructed.
    Template: Exemplar:SerialisedAsset

    References:
        /// Who supplies or makes it, by NCAGE code.
        supplierCode [1] (Template: OASIS:Organization)
            RDL constraint 1:
            // The page's `class` is the role of the organization's id.
            OASIS:Organization.class -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:NCAGE_code"
            // Not on the page: an organization known only by contextual ids would slip past the restriction.
            Constraint: HasNcageCode
            Specification: (OCL2.0)
            self.contextlessId->notEmpty() or self.contextualIds->exists(id | id.role.isA("plcs-rdl:NCAGE_code"))
    Parts:
        /// The number of its design.
        partNumber [1] (Template: OASIS:Identification)
            RDL constraint 1:
            // The page's `class` is `role`, here and in the next two.
            OASIS:Identification.class -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Part_identification_code"
        /// The number of this one item.
        serialNumber [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.class -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Serial_identification_code"
        /// The stock number of its design.
        NSN [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.class -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:NSN_code"
        /// What kind of asset it is, such as `exemplar:Lifed_asset`.
        assetRole [0..1] (Template: OASIS:Classifier)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "exemplar:Serialised_asset"

    Output ports:
        /// The item as it was made. Events, states and certificates are assigned here.
        par (Block: Ap239Ap233Psm:ProductAsRealized)
        /// Its view for support. Readings are assigned here.
        view (Block: Ap239Ap233Psm:ProductAsIndividualView)
        /// The stock item, if there is an `NSN`.
        stockItem (Block: Ap239Ap233Psm:ResourceItem)
        /// Its design.
        part (Block: Ap239Ap233Psm:Part)

    Constraints:
        // Not on the page. A file names the supplier only as the context of the part number.
        Warning: SupplierIsContext
        Specification: (OCL2.0)
        self.partNumber.context = self.supplierCode

        // Not on the page. The serial number would say that the item is of one design, and its link of another.
        Warning: SerialIsOfDesign
        Specification: (OCL2.0)
        self.serialNumber.context = self.partNumber or not self.serialNumber.context.oclIsKindOf(Identifier)
            or not self.serialNumber.context.oclAsType(Identifier).idRoleRef.isA("plcs-rdl:Part_identification_code")

    Private Part Property:realizedPart [1] (Template: OASIS:RealizedPart)
    Private Part Property:stockItem [0..1] (Template: OASIS:StockItem)
    Private Part Property:part [1] (Template: OASIS:Part)
    Private Part Property:viewDefinitionContext [1] (Template: OASIS:ViewDefinitionContext)

    Defaults:
        partNumber.context = supplierCode
        // Serial numbers repeat between designs.
        serialNumber.context = partNumber

    Bindings:
        viewDefinitionContext {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        part { ids: partNumber, viewDefinitionContext: viewDefinitionContext }
        realizedPart {
            ids: serialNumber,
            part: part,
            viewDefinitionContext: viewDefinitionContext,
            classifications: assetRole,
        }
        if NSN {
            stockItem { ids: NSN, resourceItemSelect: part }
        }
        par = realizedPart.par
        view = realizedPart.view
        stockItem = stockItem
        part = part
}
