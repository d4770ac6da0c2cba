crate::template! {
    /// A text, as the value of a property.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:PropertyValueText

    References:
        /// The property.
        property [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:ExternalPropertyDefinition"
    Parts:
        /// The text, with its language if that is known.
        value [1] (Block: Ap239Ap233Psm:LocalizedString)
        /// What kind of value it is.
        classifier [0..*] (Template: OASIS:Classifier)
    Values:
        /// When it was written.
        dateCreated [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The value, which the caller owns.
        propertyValue (Block: Ap239Ap233Psm:StringValue)

    Private Part Property:text [1] (Block: Ap239Ap233Psm:StringValue)
    Private Reference Property:propertyDefinition [1] (Block: Ap239Ap233Psm:ExternalPropertyDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalPropertyDefinition::allInstances()->isUnique(definition)
    Private Part Property:created [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Bindings:
        text { definition: propertyDefinition, valueComponent: value, classifiedAs: classifier }
        propertyDefinition { definition: property }
        if dateCreated {
            created { assignedTo: text, assignedDate: dateCreated, classifiedAs: "plcs-rdl:Date_actual_creation" }
        }
        propertyValue = text
}
