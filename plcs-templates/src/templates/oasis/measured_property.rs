crate::template! {
    /// A reading, with who took it and during what. Unlike `Exemplar:MeasuredProperty` it names no asset, so its
    /// caller owns it.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:MeasuredProperty

    References:
        /// What was measured.
        name [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
        /// The unit.
        unit [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
        /// The work of measuring.
        // The central block of `OASIS:ActualActivity`, so that any activity will do.
        measuringActivity [0..1] (Block: Ap239Ap233Psm:ActivityActual)
        /// The use of the product during which it was measured.
        // The central block of `OASIS:ActualProductUsage`, so that any activity will do.
        measuredDuring [0..1] (Block: Ap239Ap233Psm:ActivityActual)
        /// Who measured it.
        measuredByPersOrg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
    Parts:
        /// The kind of reading.
        valueType [0..1] (Template: OASIS:Classifier)
    Values:
        /// When it was measured.
        dateMeasured [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// The reading.
        value [1] (Real)

    Output ports:
        /// The value, which the caller owns.
        propertyValue (Block: Ap239Ap233Psm:NumericalValue)

    Private Part Property:number [1] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:measuringAsg [0..1] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:usageAsg [0..1] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:measurerAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)

    Bindings:
        number { property: name, unit: unit, value: value, classifier: valueType, dateMeasured: dateMeasured }
        if measuringActivity {
            measuringAsg {
                assignedTo: number,
                assignedActivity: measuringActivity,
                classifiedAs: "plcs-rdl:Measuring_activity",
            }
        }
        if measuredDuring {
            usageAsg { assignedTo: number, assignedActivity: measuredDuring, classifiedAs: "plcs-rdl:Measured_during" }
        }
        for measurer in measuredByPersOrg {
            measurerAsg { assignedTo: number, assignedEntity: measurer, classifiedAs: "plcs-rdl:Measured_by" }
        }
        propertyValue = number
}
