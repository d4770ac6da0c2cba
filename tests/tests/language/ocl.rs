//! Every OCL operation, evaluated by `add_to`.

use plcs_templates::oasis::Organization;
use plcs_templates::{BlockBuilder, Dataset, SerialisedAsset, Violation, blocks, template};

#[derive(Debug, PartialEq)]
enum Outcome {
    True,
    False,
    Undefined,
}

/// Makes each expression a warning of one template, so that one instance shows the outcome of them all.
macro_rules! cases {
    ($($name:ident [$($ocl:tt)*] $outcome:ident)*) => {
        const CASES: &[(&str, Outcome)] = &[$((stringify!($name), Outcome::$outcome)),*];

        template! {
            #[allow(deprecated)]
            Template: Test:Sample
            References:
                kind [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
                asset [1] (Template: Exemplar:SerialisedAsset)
                site [1] (Block: Ap239Ap233Psm:Address)
                who [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
            Parts:
                ids [0..*] (Template: OASIS:Identification)
            Values:
                name [1] (String)
                nick-name [0..1] (String)
                titles [0..*] (String)
                nothing [0..*] (String)
                when [1] (Block: Ap239Ap233Psm:DateTimeString)
                count [1] (Integer)
                amount [1] (Real)
                absent [0..1] (Real)
            Constraints:
                $(Warning: $name Specification: (OCL2.0) $($ocl)*)*
            Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
            Private Part Property:job [1] (Block: Ap239Ap233Psm:ActivityActual)
            Private Part Property:at [1] (Block: Ap239Ap233Psm:AddressAssignment)
            Private Part Property:by [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
            Private Part Property:reading [1] (Template: Exemplar:MeasuredProperty)
            Private Part Property:other [1] (Template: Exemplar:MeasuredProperty)
            Defaults:
                ids.role = "plcs-rdl:Identification_code"
            Bindings:
                person { lastName: name, firstName: nick-name, prefixTitles: [titles, nothing] }
                job { id: ids }
                at { assignedTo: who, assignedAddress: site }
                by { assignedTo: job, assignedEntity: who }
                reading {
                    propertyName: "exemplar:Flying_hours",
                    propertyUnit: "plcs-rdl:hour",
                    valueType: kind,
                    associatedWith: asset,
                    dateTimeRecorded: when,
                    propertyValue: amount,
                    valueIncrement: absent,
                }
                other {
                    propertyName: "exemplar:Flying_hours",
                    propertyUnit: "plcs-rdl:hour",
                    valueType: kind,
                    associatedWith: asset,
                    dateTimeRecorded: when,
                    propertyValue: count,
                }
        }
    };
}

cases! {
    Equal [self.count = 3 and amount = 2.5 and name = "Zoë" and count = 3.0] True
    EqualNot [count = 4] False
    Unequal [name <> "Zoe"] True
    UnequalNot [count <> 3] False
    Less [amount < count and "a" < "b"] True
    LessNot [count < 3] False
    AtMost [count <= 3] True
    AtMostNot [count <= 2] False
    Greater [when > "2023-12-31T23:59:59Z"] True
    GreaterNot [count > 3] False
    AtLeast [count >= 3] True
    AtLeastNot [amount >= 3] False
    Arithmetic [1 + count * 2 - 4 = 3 and count / 2 = 1.5 and -amount = 0 - 2.5 and 7 - 2 - 1 = 4] True
    Brackets [(1 + count) * 2 = 8 and count -1 = 2] True
    DivisionByZero [count / 0 > 0] Undefined
    Overflow [9223372036854775807 + count > 0] Undefined

    And [true and false] False
    Or [false or true] True
    OrNot [false or false] False
    Xor [true xor false] True
    XorNot [true xor true] False
    Not [not false] True
    Implies [false implies false] True
    ImpliesNot [true implies false] False
    AndBindsTighter [true or true and false] True
    If [if count > 2 then name else "other" endif = "Zoë"] True
    Else [if count > 5 then 1 else 2.5 endif = amount] True
    Let [let a = count, b : Integer = a + 1 in a * b = 12] True
    LetHides [let count = 1 in count + self.count = 4] True

    AbsentCompared [absent > 0] Undefined
    AbsentAdded [absent + 1 = 1] Undefined
    AbsentEqual [absent = null and nick_name = null] True
    AbsentUnequal [absent = 1] False
    AbsentUndefined [absent.oclIsUndefined() and (absent + 1).oclIsUndefined()] True
    PresentUndefined [amount.oclIsUndefined()] False
    AbsentAsCollection [absent->isEmpty() and amount->size() = 1 and absent->forAll(a | false)] True
    AbsentAndFalse [absent > 0 and false] False
    AbsentAndTrue [absent > 0 and true] Undefined
    AbsentOrTrue [absent > 0 or true] True
    AbsentImpliesTrue [absent > 0 implies true] True
    AbsentXor [absent > 0 xor true] Undefined
    AbsentNot [not (absent > 0)] Undefined
    AbsentCondition [if absent > 0 then true else true endif] Undefined
    AbsentNavigated [asset.NSN.id->isEmpty()] Undefined
    AbsentSize [nick_name.size() = 0] Undefined

    Characters [name.size() = 3] True
    Concat [name.concat("!").concat(name) = "Zoë!Zoë"] True
    Matches [name.matches("Z.+")] True
    MatchesWhole [name.matches("Z|o")] False

    Groups [Sequence{1..5}->groupBy(n | n > 3)->forAll(g | g->sum() = 6 or g->sum() = 9)] True
    GroupsNot [Sequence{1..5}->groupBy(n | n > 3)->forAll(g | g->size() = 3)] False
    GroupKeepsOrder [Sequence{5, 1, 4}->groupBy(n | n > 3)->one(g | g = Sequence{5, 4})] True
    NoGroups [nothing->groupBy(n | n)->exists(g | true)] False
    GroupOfUndefined [titles->groupBy(t | absent + 1)->forAll(g | true)] Undefined
    Consecutive [Sequence{3, 2, 1}->forAllConsecutive(a, b | a = b + 1)] True
    ConsecutiveNot [Sequence{1, 3, 2}->forAllConsecutive(a, b | a < b)] False
    ConsecutiveAscends [Set{1, 3, 2}->forAllConsecutive(a, b | a < b)] True
    NoNeighbours [amount->forAllConsecutive(a, b | false) and nothing->forAllConsecutive(a, b | false)] True

    Size [titles->size() = 3 and nothing->size() = 0] True
    IsEmpty [nothing->isEmpty()] True
    IsEmptyNot [titles->isEmpty()] False
    NotEmpty [titles->notEmpty()] True
    NotEmptyNot [nothing->notEmpty()] False
    Includes [titles->includes("Dr")] True
    IncludesNot [titles->includes("Mr")] False
    Excludes [titles->excludes("Mr")] True
    ExcludesNot [titles->excludes("Dr")] False
    ForAll [titles->forAll(t | t.size() >= 2)] True
    ForAllNot [titles->forAll(t | t.size() = 2)] False
    ForAllPairs [titles->forAll(a, b | a.size() - b.size() <= 2)] True
    ForAllPairsNot [titles->forAll(a, b | a = b)] False
    Exists [titles->exists(t : String | t = "Sir")] True
    ExistsNot [nothing->exists(t | true)] False
    One [titles->one(t | t.size() = 2)] True
    OneNot [titles->one(t | t.size() > 2)] False
    Select [titles->select(t | t.size() > 2) = Sequence{"Prof", "Sir"}] True
    Reject [titles->reject(t | t.size() > 2) = Sequence{"Dr"}] True
    SelectUndefined [titles->select(t | absent > 0)->isEmpty()] Undefined
    Collect [titles->collect(t | t.size()) = Sequence{4, 2, 3}] True
    Sum [titles->collect(t | t.size())->sum() = 9 and Sequence{amount, 1}->sum() = 3.5] True
    IsUnique [titles->isUnique(t | t.size()) and ids->isUnique(Sequence{id, role})] True
    IsUniqueNot [ids->isUnique(role)] False
    IsUniqueNumbers [Sequence{1, 1.0}->isUnique(n | n)] False
    FirstIsLeast [titles->first() = "Dr" and ids->first().id = "A"] True
    FirstOfNothing [nothing->first() = "Dr"] Undefined
    SequenceFlattens [Sequence{titles, "Mr"}->size() = 4] True

    SetHasNoRepeats [Set{1, 2, 1.0}->size() = 2 and Set{}->isEmpty() and Set{"Dr", titles} = titles->asSet()] True
    SetHasNoOrder [Set{1, 2} = Set{2, 1} and Sequence{1, 2} <> Sequence{2, 1}] True
    BagHasNoOrder [ids.id = Sequence{"A", "B"} and ids.id = Sequence{"B", "A"} and ids.id <> Sequence{"A"}] True
    Range [Sequence{1..count} = Sequence{1, 2, 3} and Sequence{0, count..self.count + 1} = Sequence{0, 3, 4}] True
    RangeBackwards [Sequence{1..nothing->size()}->isEmpty()] True
    RangeTooLong [Sequence{-9223372036854775807..9223372036854775807}->isEmpty()] Undefined
    Union [Set{1, 2}->union(Set{2, 3})->size() = 3 and ids.id->union(Set{"A"})->count("A") = 2] True
    UnionOfSequences [titles->union(Sequence{"Dr"}) = Sequence{"Prof", "Dr", "Sir", "Dr"}] True
    UnionUndefined [Set{1}->union(Set{count / 0})->isEmpty()] Undefined
    Intersection [Sequence{1, 1, 1, 2}->intersection(Sequence{1, 3, 1}) = Sequence{1, 1}] True
    Including [Set{1}->including(1)->size() = 1 and titles->including("Dr")->last() = "Dr"] True
    IncludesAll [titles->includesAll(Sequence{"Dr", "Dr", "Sir"}) and titles->includesAll(nothing)] True
    IncludesAllNot [titles->includesAll(Set{"Dr", "Mr"})] False
    ExcludesAll [titles->excludesAll(Set{"Mr", "Ms"})] True
    ExcludesAllNot [titles->excludesAll(Set{"Mr", "Dr"})] False
    Count [Sequence{1, 2, 1}->count(1) = 2 and titles->count("Mr") = 0] True
    AnyIsLeast [ids->any(i | i.id <> "C").id = "A" and titles->any(t | t = "Mr") = null] True
    SortedBy [titles->sortedBy(t | -t.size()) = Sequence{"Prof", "Sir", "Dr"}] True
    SortedByKeys [Sequence{"bb", "c", "ab"}->sortedBy(t | Sequence{t.size(), t}) = Sequence{"c", "ab", "bb"}] True
    SortedTies [ids->sortedBy(i | 0).id = Sequence{"A", "B"} and titles->sortedBy(t | 0) = titles] True
    SortedByUndefined [titles->sortedBy(t | absent + 1)->isEmpty()] Undefined
    FirstOfSorted [titles->sortedBy(t | -t.size())->select(t | true)->collect(t | t)->first() = "Prof"] True
    At [titles->at(1) = "Prof" and titles->last() = "Sir" and ids->at(1).id = "A" and ids->last().id = "B"] True
    AtZero [titles->at(0) = "Prof"] Undefined
    AtBeyond [titles->at(4) = "Sir"] Undefined
    LastOfNothing [nothing->last() = "Sir"] Undefined
    MinAndMax [Sequence{count, amount, absent}->min() = 2.5 and titles->max() = "Sir"] True
    MinOfNothing [nothing->min() = ""] Undefined
    MinOfTwo [count.min(amount) = 2.5 and count.max(amount) = 3] True
    Abs [(amount - count).abs() = 0.5 and (-count).abs() = 3 and count.abs() = 3] True
    Substring [name.substring(2, 3) = "oë" and name.substring(1, 1) = "Z"] True
    SubstringBeyond [name.substring(2, 4) = "oë"] Undefined
    SubstringBackwards [name.substring(2, 1) = ""] Undefined

    SameMoment [when = "2023-12-31T24:00:00Z" and "2024-01-01T09:00:00+09:00" = when] True
    LaterMoment [when > "2024-01-01T08:00:00+09:00" and when < "2024-01-01T00:00:00.5Z"] True
    MomentsInASet [Set{when, "2024-01-01T01:00:00+01:00"}->size() = 1] True
    LeastMoment [Sequence{when, "2024-01-01T08:00:00+09:00"}->max() = when] True
    MomentOfAMember [DateTimeAssignment::allInstances()->forAll(assignedDate = "2023-12-31T24:00:00Z")] True
    NoMoment [when < "n/a"] Undefined
    NoMomentIsUnequal [when = "n/a"] False
    StartOfAMoment [when > "2024" and when < "2024-01-02"] True
    LargeInteger [9007199254740993 > 9007199254740992.0 and 9007199254740992.0 <> 9007199254740993] True
    TextsAreNoMoments ["2024-01-01T00:00:00Z" = "2023-12-31T24:00:00Z"] False

    TypeOf [who.oclIsTypeOf(Organization) and count.oclIsTypeOf(Integer) and not count.oclIsTypeOf(Real)] True
    TypeOfSupertype [Product::allInstances()->exists(p | p.oclIsTypeOf(Product))] False
    AsType [who.oclAsType(Organization).id->size() = 1 and count.oclAsType(Real) = 3] True
    AsOtherType [who.oclAsType(PersonInOrganization).id->isEmpty()] Undefined
    AsBlock [asset.oclAsType(ProductAsRealized).id->size() <= 1] True
    MemberThroughTemplate [asset.partNumber.context.oclAsType(Organization).id.id->includes("Z0001")] True
    MembersThroughTemplate [asset.partNumber.context.id->size() = 1 and asset.serialNumber.context.idRoleRef.isA("plcs-rdl:Part_identification_code")] True

    OtherTemplate [asset.serialNumber.id = "00417"] True
    OtherTemplateMany [ids.id->includes("B") and ids->exists(id = "A")] True
    OtherTemplateDefault [asset.serialNumber.role.class.matches(".*#Serial_identification_code")] True
    Member [site.town = "Leeds" and site.street = null and site.id->isEmpty()] True
    MemberOfPort [who.id->exists(i | i.id = "Z0002")] True
    MemberOfTerm [kind.class.matches(".*#Cumulative_reading")] True
    IsA [kind.isA("exemplar:Value_type") and kind.isA("exemplar:Cumulative_reading")] True
    IsANot [kind.isA("exemplar:Lifed_asset")] False
    IsAClassifier [asset.assetRole.isA("exemplar:Serialised_asset")] True
    KindOfBlock [who.oclIsKindOf(Organization) and kind.oclIsKindOf(ExternalOwlClass)] True
    KindOfBlockNot [who.oclIsKindOf(PersonInOrganization)] False
    KindOfTemplate [who.oclIsKindOf(OASIS:Organization)] True
    KindOfTemplateNot [site.oclIsKindOf(OASIS::Organization)] False
    KindOfValue [count.oclIsKindOf(Real) and not amount.oclIsKindOf(Integer) and name.oclIsKindOf(String)] True
    AllOfBlock [Organization::allInstances()->size() = 2 and Address.allInstances()->includes(site)] True
    AllOfSupertype [Product::allInstances()->size() = 2] True
    AllOfTemplate [Exemplar::SerialisedAsset::allInstances()->one(a | a = self.asset)] True
    AllOfItself [Sample::allInstances()->one(s | s = self and s.count = 3)] True
    AllNot [Person::allInstances()->isEmpty()] False
}

#[test]
fn each_expression_has_its_outcome() {
    let mut data = Dataset::new();
    let asset = SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number("00417");
    let sample = Sample::builder()
        .kind("exemplar:Cumulative_reading")
        .asset(asset.asset_role("exemplar:Lifed_asset").build())
        .site(BlockBuilder::new::<blocks::Address>().set("town", "Leeds").build().unwrap())
        .who(Organization::builder().contextless_id("Z0002").build())
        .ids(["B", "A"])
        .name("Zoë")
        .titles(["Prof", "Dr", "Sir"])
        .when("2024-01-01T00:00:00Z")
        .count(3)
        .amount(2.5)
        .add_to(&mut data)
        .unwrap();
    let outcome = |name: &str| match sample.warnings().iter().find(|warning| warning.rule() == name) {
        None => Outcome::True,
        Some(warning) if warning.message().contains("the result is undefined") => Outcome::Undefined,
        Some(_) => Outcome::False,
    };
    let wrong: Vec<_> = CASES.iter().filter(|(name, it)| outcome(name) != *it).map(|it| (it, outcome(it.0))).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

template! {
    #[allow(deprecated)]
    Template: Test:Stay
    Values:
        town [1] (String)
        streets [0..*] (String)
            Constraint: Named
            Specification: (OCL2.0)
            self.size() > 1
        region [0..1] (String)
    Constraints:
        Constraint: NotItsOwnRegion
        Specification: (OCL2.0)
        self.town<>self.region

        Constraint: OneStayATown
        Specification: (OCL2.0)
        Stay::allInstances()->isUnique(town)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:each [0..*] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town, region: region }
        for street in streets {
            each { street: street }
        }
}

#[test]
fn a_violation_gives_the_name_the_text_and_the_values() {
    let mut data = Dataset::new();
    let error = Stay::builder().town("Hull").region("Hull").streets(["Ok", "X"]).add_to(&mut data).unwrap_err();
    let message = |rule| error.violations().iter().find(|it| it.rule() == rule).map(Violation::message).unwrap();
    for part in ["self.town <> self.region", r#"town = "Hull", region = "Hull""#] {
        assert!(message("NotItsOwnRegion").contains(part), "{error}");
    }
    for part in ["self.size() > 1", r#"self = "X""#] {
        assert!(message("Named").contains(part), "{error}");
    }
    assert_eq!(error.violations().len(), 2, "{error}");
    assert!(data.is_empty());
}

#[test]
fn all_instances_sees_each_addition() {
    let mut data = Dataset::new();
    let mut add = |town| Stay::builder().town(town).add_to(&mut data).map(drop);
    assert_eq!((add("Hull"), add("York")), (Ok(()), Ok(())));
    assert_eq!(add("Hull").unwrap_err().violations()[0].rule(), "OneStayATown");
    assert_eq!(add("Ripon"), Ok(()));
}

template! {
    Template: Test:Tour
    Parts:
        ids [1..*] (Template: OASIS:Identification)
    References:
        stops [1..*] (Block: Ap239Ap233Psm:Address)
    Constraints:
        Warning: ByContent
        Specification: (OCL2.0)
        self.stops->size() = 3 implies
            stops->first().town = "Hull" and stops->at(2).town = "Ripon" and stops->any(town > "I").town = "Ripon"
            and Address::allInstances()->sortedBy(a | a.town.size())->collect(town) = Sequence{"Hull", "York", "Ripon"}
    Private Part Property:tour [1] (Block: Ap239Ap233Psm:Organization)
    Private Part Property:stop [1..*] (Block: Ap239Ap233Psm:AddressAssignment)
    Defaults:
        ids.role = "plcs-rdl:Identification_code"
    Bindings:
        tour { id: ids }
        for address in stops {
            stop { assignedTo: tour, assignedAddress: address }
        }
}

#[test]
fn no_position_depends_on_the_order_of_records() {
    for towns in [["Hull", "Ripon", "York"], ["York", "Ripon", "Hull"], ["Ripon", "York", "Hull"]] {
        let mut data = Dataset::new();
        for town in towns {
            let stop = BlockBuilder::new::<blocks::Address>().set("town", town).build().unwrap();
            let tour = Tour::builder().ids("T-1").stops(stop).add_to(&mut data).unwrap();
            assert_eq!(tour.warnings(), [], "{towns:?}");
        }
        assert_eq!(Tour::find_in(&data)[0].stops().len(), 3);
    }
}
