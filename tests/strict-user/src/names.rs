//! Names that Rust cannot take as they are.

renamed::template! {
    /// Its properties are called like keywords and like generated methods.
    #[allow(deprecated)]
    Template: Strict:Odd-names
    Values:
        type [1] (String)
        self [0..1] (String)
        class [0..1] (String)
        NSN [0..1] (String)
        builder [0..1] (String)
        build [0..1] (String)
        addTo [0..1] (String)
        clone [0..1] (String)
        part-number-2 [0..1] (String)
        größe [0..1] (String)
        DEXVersion [0..1] (String)
        gen [0..1] (String)
        toString [0..1] (String)
        new [0..1] (String)
        len [0..1] (String)
        intoIter [0..1] (String)
        isOpen [0..1] (String)
        fromDate [0..1] (String)
        next [0..1] (String)
        add [0..1] (String)
        default [0..1] (String)
    Output ports:
        warnings (Block: Ap239Ap233Psm:Person)
        if (Block: Ap239Ap233Psm:Person)
    Constraints:
        Constraint: Hyphens
        Specification: (OCL2.0)
        self.part_number_2 <> self.type and self.self <> "self"
    Private Part Property:for [1] (Block: Ap239Ap233Psm:Person)
    Bindings:
        for {
            lastName: type,
            middleNames: [self, class, NSN, builder, build, addTo, clone, part-number-2, größe, DEXVersion, gen],
            suffixTitles: [toString, new, len, intoIter, isOpen, fromDate, next, add, default],
        }
        warnings = for
        if = for
}
