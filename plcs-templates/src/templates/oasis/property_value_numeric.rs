crate::template! {
    /// A number with a unit, as the value of a property.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:PropertyValueNumeric

    References:
        /// The property.
        property [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:ExternalPropertyDefinition"
        /// The unit.
        unit [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:ExternalUnit"
        /// How accurate the number is.
        // The page's default lacks the accuracy that the PSM requires, so there is none.
        context [0..1] (Block: Ap239Ap233Psm:NumericalContext)
    Parts:
        /// What kind of value it is.
        classifier [0..*] (Template: OASIS:Classifier)
    Values:
        /// The number.
        value [1] (Real)
        /// When it was measured.
        dateMeasured [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The value, which the caller owns.
        propertyValue (Block: Ap239Ap233Psm:NumericalValue)

    Private Part Property:number [1] (Block: Ap239Ap233Psm:NumericalValue)
    Private Reference Property:propertyDefinition [1] (Block: Ap239Ap233Psm:ExternalPropertyDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalPropertyDefinition::allInstances()->isUnique(definition)
    Private Reference Property:externalUnit [1] (Block: Ap239Ap233Psm:ExternalUnit)
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalUnit::allInstances()->isUnique(definition)
    Private Part Property:measured [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)

    Bindings:
        number {
            definition: propertyDefinition,
            unit: externalUnit,
            valueComponent: value,
            valueContext: context,
            classifiedAs: classifier,
        }
        propertyDefinition { definition: property }
        externalUnit { definition: unit }
        if dateMeasured {
            measured {
                assignedTo: number,
                assignedDate: dateMeasured,
                classifiedAs: "plcs-rdl:Date_actual_observation",
            }
        }
        propertyValue = number
}
