crate::template! {
    /// One reading taken on a serialised asset, such as its flying hours.
    ///
    /// The declarations are the page's. The wiring is reconstructed.
    Template: Exemplar:MeasuredProperty

    References:
        /// What was measured, such as `exemplar:Flying_hours`.
        propertyName [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            // An individual has no superclass, so this and the next ask for a member of the class.
            ExternalOwlObject.individual
            is restricted to classes that are subclasses of the following class: "plcs-psm:ExternalPropertyDefinition"
        /// The unit, such as `plcs-rdl:hour`.
        propertyUnit [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to classes that are subclasses of the following class: "plcs-psm:ExternalUnit"
        /// The kind of reading, such as `exemplar:Cumulative_reading`.
        valueType [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlClass::allInstances()->isUnique(class)
            RDL constraint 1:
            // The page says `ExternalOwlObject.individual`, but the property is a class.
            ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "exemplar:Value_type"
        /// The asset that was measured.
        associatedWith [1] (Template: Exemplar:SerialisedAsset)
            // Not declared on the page, whose description expects a lifed asset.
            Warning: LifedAsset
            Specification: (OCL2.0)
            self.assetRole->exists(role | role.isA("exemplar:Lifed_asset"))
    Values:
        /// When the reading was taken.
        dateTimeRecorded [1] (Block: Ap239Ap233Psm:DateTimeString)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: XSDDATETIME
            Specification: (OCL2.0)
            self.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z")
        /// The reading.
        propertyValue [1] (Real)
        /// How far it has moved since the reading before.
        valueIncrement [0..1] (Real)

    Output ports:
        /// The reading's value.
        propertyValue (Block: Ap239Ap233Psm:PropertyValue)
        /// What ties the value to the asset.
        propertyValueAssignment (Block: Ap239Ap233Psm:PropertyValueAssignment)

    Private Part Property:propertyValueNumeric [1] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:propertyValueIncrement [0..1] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:propertyValueRelationship [0..1] (Block: Ap239Ap233Psm:PropertyValueRelationship)
    // This reference and the next are made only with an increment.
    Private Reference Property:individualValueIncrement [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlObject::allInstances()->isUnique(individual)
    Private Reference Property:classIncrementFrom [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Part Property:propertyValueAssignment [1] (Block: Ap239Ap233Psm:PropertyValueAssignment)
    Private Part Property:classifier [1] (Template: OASIS:Classifier)
    // The page says [1], but it exists only with an increment.
    Private Part Property:pvrClassifier [0..1] (Block: Ap239Ap233Psm:Classification)

    Bindings:
        propertyValueNumeric {
            property: propertyName,
            unit: propertyUnit,
            value: propertyValue,
            classifier: classifier,
            dateMeasured: dateTimeRecorded,
        }
        classifier { class: valueType }
        if valueIncrement {
            propertyValueIncrement { property: individualValueIncrement, unit: propertyUnit, value: valueIncrement }
            individualValueIncrement { individual: "exemplar:Value_increment" }
            propertyValueRelationship {
                relating: propertyValueIncrement,
                related: propertyValueNumeric,
                classifiedAs: pvrClassifier,
            }
            pvrClassifier { classRef: classIncrementFrom }
            classIncrementFrom { class: "exemplar:Increment_from" }
        }
        propertyValueAssignment {
            assignedTo: associatedWith.view,
            assignedPropertyValues: [propertyValueNumeric, propertyValueIncrement],
        }
        propertyValue = propertyValueNumeric
        propertyValueAssignment = propertyValueAssignment
}
