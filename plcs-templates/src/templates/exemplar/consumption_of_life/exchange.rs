use super::Message;

crate::template! {
    /// A report of how much of their lives some assets have used.
    ///
    /// Only the abstract of PLCSlib's DEX was seen. It names the contents. The counts and the constraints are this
    /// project's own.
    Exchange: Exemplar:ConsumptionOfLife

    Contents:
        /// The message that carries the events.
        message [0..1] (Template: Exemplar:Message)
        /// What happened to the assets.
        events [0..*] (Template: Exemplar:ReportableEvent)
        /// The assets.
        assets [1..*] (Template: Exemplar:SerialisedAsset)
        /// Their metered and cumulative measures.
        readings [0..*] (Template: Exemplar:MeasuredProperty)

    Constraints:
        /// An asset has one value of a property, of each kind, at a moment.
        Constraint: OneValuePerMoment
        Specification: (OCL2.0)
        self.readings->isUnique(r | Sequence{r.associatedWith, r.propertyName, r.valueType, r.dateTimeRecorded})

        /// An asset's total of a property never falls. Two values at one moment are left to the rule above.
        Constraint: CumulativeNeverFalls
        Specification: (OCL2.0)
        self.readings->select(r | r.valueType.isA("exemplar:Cumulative_reading"))
            ->groupBy(r | Sequence{r.associatedWith, r.propertyName})
            ->forAll(series | series->sortedBy(r | Sequence{r.dateTimeRecorded, r.propertyValue})
                ->forAllConsecutive(earlier, later | earlier.propertyValue <= later.propertyValue))
}
