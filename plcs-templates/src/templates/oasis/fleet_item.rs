crate::template! {
    /// Puts an item in a fleet, for good or for a period.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:FleetItem

    References:
        /// The item.
        item [1] (Block: Ap239Ap233Psm:CollectionMemberSelect)
        /// The fleet.
        fleet [1] (Template: OASIS:Fleet)
    Parts:
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The membership.
        membership (Block: Ap239Ap233Psm:CollectionMembership)

    Private Part Property:membership [1] (Block: Ap239Ap233Psm:CollectionMembership)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        membership { member: item, ofCollection: fleet.view }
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
