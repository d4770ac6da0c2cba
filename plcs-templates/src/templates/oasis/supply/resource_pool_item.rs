use super::ResourcePool;

crate::template! {
    /// A quantity of one item in a stock.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ResourcePoolItem

    References:
        /// The item: an `OASIS:StockItem`, for one.
        // The page says `ResourceItemSelect`, but a ManagedResource can point only at this block.
        itemReference [1] (Block: Ap239Ap233Psm:ResourceItem)
        /// The stock.
        pool [1] (Template: OASIS:ResourcePool)
    Parts:
        /// How much of it there is: an `OASIS:PropertyValueNumeric`, for one.
        quantity [1] (Block: Ap239Ap233Psm:ValueWithUnit)
        /// Its number. One that other stocks use too needs the stock's identifier as its context.
        poolItemNumber [1] (Template: OASIS:Identification)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The quantity that is held.
        resource (Block: Ap239Ap233Psm:ManagedResource)
        /// Its place in the stock.
        membership (Block: Ap239Ap233Psm:CollectionMembership)

    Private Part Property:resource [1] (Block: Ap239Ap233Psm:ManagedResource)
    Private Part Property:membership [1] (Block: Ap239Ap233Psm:CollectionMembership)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Defaults:
        poolItemNumber.role = "plcs-rdl:Identification_code"

    Bindings:
        resource { id: poolItemNumber, quantity: quantity, item: itemReference }
        membership { member: resource, ofCollection: pool.view }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: membership,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        resource = resource
        membership = membership
}
