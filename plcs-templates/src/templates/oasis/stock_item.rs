crate::template! {
    /// An item of supply, and the parts that can be issued against its stock number.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:StockItem

    References:
        /// What can be issued as this item.
        resourceItemSelect [0..*] (Block: Ap239Ap233Psm:ResourceRealizationSelect)
    Parts:
        /// Its stock numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Stock_number_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:ResourceItem"

    Output ports:
        /// The item of supply.
        stockItem (Block: Ap239Ap233Psm:ResourceItem)

    Private Part Property:stockItem [1] (Block: Ap239Ap233Psm:ResourceItem)
    Private Reference Property:realization [0..*] (Block: Ap239Ap233Psm:ResourceItemRealization)
        Constraint: ur1
        Specification: (OCL2.0)
        ResourceItemRealization::allInstances()->isUnique(Sequence{item, resourceItem})

    Bindings:
        stockItem { id: ids, description: [names, descriptions], classifiedAs: classifications }
        for item in resourceItemSelect {
            realization { item: item, resourceItem: stockItem }
        }
        stockItem = stockItem
}
