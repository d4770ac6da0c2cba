use super::EventReport;

crate::template! {
    /// Puts something in an event report.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:EventReportItem

    References:
        /// The report.
        eventReport [1] (Template: OASIS:EventReport)
        /// What part it plays in the report.
        itemRoles [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:CollectionMembership"
        /// What is reported.
        item [1] (Block: Ap239Ap233Psm:CollectionMemberSelect)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Parts:
        /// What is said of it.
        descriptions [0..*] (Template: OASIS:Descriptor)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The entry.
        membership (Block: Ap239Ap233Psm:CollectionMembership)

    Private Part Property:membership [1] (Block: Ap239Ap233Psm:CollectionMembership)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        membership { member: item, ofCollection: eventReport.view, description: descriptions, classifiedAs: itemRoles }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: membership,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        membership = membership
}
