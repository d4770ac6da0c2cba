crate::template! {
    /// What its owner is called. Unlike an identifier, a name need not be unique.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Name

    References:
        /// The organization or identifier for which the name holds.
        context [0..1] (Block: Ap239Ap233Psm:IdentificationContextSelect)
    Parts:
        /// The name, with its language if that is known.
        name [1] (Block: Ap239Ap233Psm:LocalizedString)

    Output ports:
        /// The descriptor, which the caller owns.
        descriptor (Block: Ap239Ap233Psm:Descriptor)

    Private Part Property:descriptor [1] (Template: OASIS:Descriptor)

    Shorthand: name

    Bindings:
        descriptor { text: name, context: context, classifiedAs: "plcs-rdl:Name" }
        descriptor = descriptor
}
