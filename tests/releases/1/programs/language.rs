//! The documented syntax of `template!`.

use plcs_templates::oasis::{Identification, Organization};
use plcs_templates::{Dataset, Error, Input, LocalizedString, Object, SerialisedAsset, blocks, template};

mod elsewhere {
    plcs_templates::template! {
        #[allow(missing_docs)]
        #[doc = "A place, shared by all who name it."]
        Template: Acme:Site
        Values:
            town [1] (String)
            street [0..1] (String)
        Output ports:
            address (Block: Ap239Ap233Psm:Address)
        Private Reference Property:address [1] (Block: Ap239Ap233Psm:Address)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: ur1
            Specification: (OCL2.0)
            Address::allInstances()->isUnique(Sequence{town, street})
        There are no constraints defined for this template.
        Defaults:
            street = "Kirkgate"
        Shorthand: town
        Bindings:
            address { town: town, street: street }
            address = address

        #[cfg(any())]
        Template: Acme:Absent
        Private Part Property:address [1] (Block: Ap239Ap233Psm:Address)
        Bindings:
            address { town: "Nowhere" }
    }
}
use elsewhere::Site;

template! {
    Reference data:
        prefix acme = "https://example.com/acme-rdl#"
        class "acme:Wash" of "plcs-psm:ActivityActual"
        class "acme:Rinse" of "acme:Wash"
        class "acme:Contractor" of "plcs-psm:OrganizationOrPersonInOrganizationAssignment"
        individual "acme:Water" of "plcs-psm:ExternalPropertyDefinition"
        individual "https://example.com/acme-rdl#litre" of "plcs-psm:ExternalUnit"

    /// The washing of assets.
    Template: Acme:Wash
    The following SysML Part, Reference, and Value properties are defined for this template:
    References:
        /// What was washed.
        assets [1..3] (Template: Exemplar:SerialisedAsset)
        contractor [0..1] (Template: OASIS:Organization)
        site [0..1] (Template: Acme:Site)
        washedBy [*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
        type [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            RDL constraint 1:
            The reference data for:
            ExternalOwlClass.class
            is restricted to the following class or a subclass: "acme:Wash"
    Parts:
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class: "plcs-rdl:Activity_identification_code"
        names [0..*] (Template: OASIS:Name)
        descriptions [0..*] (Template: OASIS:Descriptor)
    Values:
        end-date [0..1] (Block: Ap239Ap233Psm:DateTimeString)
            Constraint: ThisCentury
            Specification: (OCL2.0)
            self >= "2000-01-01T00:00:00Z"
        litres [0..1] (Real)
            Warning: Thrifty
            Specification: (OCL2.0)
            self < 1000
    The following output ports are defined for this template:
        activity (Block: Ap239Ap233Psm:ActivityActual)
        end (Block: Ap239Ap233Psm:DateTimeAssignment)

    Private Part Property:wash [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:kind [1] (Template: OASIS:Classifier)
    Private Part Property:texts [1] (Constraint Block: OASIS:Name:CombineNamesAndDescriptors)
    Private Part Property:assetAsg [1..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:byAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:contractorAsg [1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:siteAsg [0..1] (Block: Ap239Ap233Psm:AddressAssignment)
    Private Part Property:end [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:water [0..1] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:waterAsg [0..1] (Block: Ap239Ap233Psm:PropertyValueAssignment)
    Defaults:
        contractor = "Z0009"
        ids.context = contractor
    Bindings:
        wash { id: ids, classifiedAs: kind, description: texts }
        kind { class: type }
        texts { names: names, descriptions: descriptions }
        for asset in assets {
            assetAsg { assignedTo: asset.par, assignedActivity: wash }
        }
        for who in washedBy {
            byAsg { assignedTo: wash, assignedEntity: who, classifiedAs: "plcs-rdl:Actual_observer" }
        }
        contractorAsg { assignedTo: wash, assignedEntity: contractor, classifiedAs: "acme:Contractor" }
        if site {
            siteAsg { assignedTo: contractor, assignedAddress: site }
        }
        if end-date {
            end { assignedTo: wash, assignedDate: end-date, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        if litres {
            water { property: "acme:Water", unit: "acme:litre", value: litres }
            waterAsg { assignedTo: wash, assignedPropertyValues: water }
        }
        activity = wash
        end = end

    #[deprecated = "use Wash"]
    Template: Acme:Design
    References:
        context [0..1] (Template: OASIS:ViewDefinitionContext)
    Parts:
        ids [1..*] (Template: OASIS:Identification)
        versionId [1] (Template: OASIS:Identification)
    Output ports:
        design (Template: OASIS:Part)
    Private Part Property:design [1] (Template: OASIS:Part)
    Defaults:
        ids.role = "plcs-rdl:Part_identification_code"
        versionId.context = ids->first()
        context = { applicationDomain: "plcs-rdl:Product_life_cycle_support", lifeCycleStage: "plcs-rdl:Support_stage" }
    Bindings:
        design { ids: ids, versionId: versionId, viewDefinitionContext: context }
        design = design

    Template: Acme:Owners
    Values:
        NSN [1] (Block: Ap239Ap233Psm:IdentifierString)
        note [0..1] (ValueType: Ap239Ap233Psm:LocalizedString)
        remark [0..1] (Block: Ap239Ap233Psm:LocalizedString)
        digits [1] (Integer)
        passed [1] (Boolean)
    Private Part Property:id [1] (Template: OASIS:Identification)
    Private Part Property:part [1] (Block: Ap239Ap233Psm:Part)
    Private Part Property:version [1] (Block: Ap239Ap233Psm:PartVersion)
    Private Part Property:view [1] (Block: Ap239Ap233Psm:PartViewDefinition)
    Private Part Property:context [1] (Template: OASIS:ViewDefinitionContext)
    Private Part Property:text [0..1] (Block: Ap239Ap233Psm:Descriptor)
    Private Part Property:first [1] (Block: Ap239Ap233Psm:Activity)
    Private Part Property:second [1] (Block: Ap239Ap233Psm:Activity)
    Private Part Property:link [1] (Block: Ap239Ap233Psm:ActivityRelationship)
    Private Part Property:given [1] (Block: Ap239Ap233Psm:NumericalContext)
    Private Part Property:fixed [1] (Block: Ap239Ap233Psm:NumericalContext)
    Private Part Property:condition [1] (Block: Ap239Ap233Psm:Condition)
    Private Part Property:verdict [1] (Block: Ap239Ap233Psm:ConditionEvaluation)
    Private Part Property:certain [1] (Block: Ap239Ap233Psm:ConditionEvaluation)
    Bindings:
        id { id: NSN, role: "plcs-rdl:NSN_code" }
        part { id: id, description: text }
        version { versionOf: part }
        view { viewDefinitionOf: version, initialContext: context }
        context { applicationDomain: "plcs-rdl:Product_life_cycle_support", lifeCycleStage: "plcs-rdl:Support_stage" }
        if note or remark {
            text { localizedString: [note, remark] }
        }
        link { relating: first, related: second }
        given { accuracy: 2.5, significantDigits: digits }
        fixed { accuracy: -1, significantDigits: 12 }
        verdict { condition: condition, result: passed }
        certain { condition: condition, result: true }
}

fn engine() -> SerialisedAsset {
    SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number("00417").build()
}

#[test]
fn a_template_builds_and_is_found() -> Result<(), Error> {
    let mut data = Dataset::new();
    let builder: WashBuilder = Wash::builder();
    let stock = Identification::builder().id("N-1").role("plcs-rdl:NSN_code").build();
    let added = builder
        .assets(engine())
        .ids([Input::new("J-7"), Input::new(&stock)])
        .r#type("acme:Rinse")
        .site("Leeds")
        .washed_by(Organization::builder().contextless_id("CREW").build())
        .names("Rinse")
        .descriptions("After the storm")
        .end_date("2024-02-29T08:30:00Z")
        .litres(1200)
        .add_to(&mut data)?;
    assert!(added.warnings().iter().any(|warning| warning.rule() == "Thrifty"));
    let ports: &WashPorts = &added;
    let (activity, end): (blocks::ActivityActual, Option<blocks::DateTimeAssignment>) = (ports.activity(), ports.end());
    assert_eq!(end.unwrap().owner(&data), Ok(Some(activity.into())));

    let [found] = <[Wash; 1]>::try_from(Wash::find_in(&data)).unwrap();
    assert_eq!(found.assets()[0].serial_number().id(), "00417");
    assert_eq!(found.contractor().unwrap().contextless_id(), Some("Z0009"));
    assert_eq!(found.r#type().unwrap().term(), Some("acme:Rinse"));
    assert_eq!(found.site().unwrap().street(), Some("Kirkgate"));
    assert_eq!((found.end_date(), found.litres()), (Some("2024-02-29T08:30:00Z"), Some(1200.0)));
    assert_eq!((found.ids().len(), found.washed_by().len(), found.descriptions().len()), (2, 1, 1));
    assert_eq!(found.names()[0].name().text, "Rinse");

    let refusal = |wash: Wash| wash.add_to(&mut Dataset::new()).unwrap_err().violations()[0].rule().to_owned();
    let wash = Wash::builder().assets(engine());
    assert_eq!(refusal(wash.clone().ids("J-8").end_date("1999-12-31T00:00:00Z").build()), "ThisCentury");
    assert_eq!(refusal(wash.ids(stock).build()), "RDL constraint 1");
    Ok(())
}

#[test]
fn a_private_reference_is_shared() -> Result<(), Error> {
    let mut data = Dataset::new();
    let mut site = |town| Site::builder().town(town).add_to(&mut data).map(|site| site.address());
    assert_eq!(site("Leeds")?, site("Leeds")?);
    assert_ne!(site("Leeds")?, site("York")?);
    Ok(())
}

#[test]
fn defaults_come_from_other_properties() -> Result<(), Error> {
    let mut data = Dataset::new();
    let design: Object = Design::builder().ids(["B", "A"]).version_id("1").add_to(&mut data)?.design();
    assert_eq!(design.block_name(), "Part");
    let version = data.objects::<blocks::PartVersion>().next().unwrap().id(&data).unwrap()[0];
    let context = version.id_context_ref(&data).unwrap().unwrap().downcast::<blocks::Identifier>().unwrap();
    assert_eq!(context.id(&data), Ok("A"));
    Ok(())
}

#[test]
fn owners_literals_and_lists_are_wired() -> Result<(), Error> {
    let mut data = Dataset::new();
    let value = Owners::builder().nsn("N-1").remark(("Sliten", "sv")).digits(3).passed(false).build();
    let remark = LocalizedString { text: "Sliten", lang: Some("sv") };
    assert_eq!((value.nsn(), value.remark(), value.digits(), value.passed()), ("N-1", Some(remark), 3_i64, false));
    value.add_to(&mut data)?;

    let view = data.objects::<blocks::PartViewDefinition>().next().unwrap();
    let part = view.owner(&data).unwrap().unwrap().owner(&data).unwrap().unwrap().downcast::<blocks::Part>().unwrap();
    assert_eq!(part.description(&data).unwrap()[0].localized_string(&data), Ok(vec![remark]));
    let link = data.objects::<blocks::ActivityRelationship>().next().unwrap();
    assert_eq!(link.owner(&data).unwrap().unwrap().block_name(), "Activity");
    let has = |accuracy, digits| {
        let mut all = data.objects::<blocks::NumericalContext>();
        all.any(|it| (it.accuracy(&data), it.significant_digits(&data)) == (Ok(accuracy), Ok(Some(digits))))
    };
    assert!(has(2.5, 3) && has(-1.0, 12));
    assert_eq!(
        data.objects::<blocks::ConditionEvaluation>().filter(|it| it.result(&data) == Ok(Some(true))).count(),
        1
    );
    Ok(())
}

template! {
    Template: Acme:Terms
    References:
        listed [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to one of the following classes: "plcs-rdl:Stock_number_code", "plcs-rdl:NCAGE_code"
        family [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to one of the following classes or a subclass:
                "plcs-rdl:Stock_number_code", "plcs-rdl:NCAGE_code"
        under [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-rdl:Stock_number_code"
        state [0..1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:StateDefinition"
    Private Part Property:id [0..1] (Template: OASIS:Identification)
    Private Part Property:familyId [0..1] (Template: OASIS:Identification)
    Private Part Property:underId [0..1] (Template: OASIS:Identification)
    Private Part Property:address [1] (Block: Ap239Ap233Psm:Address)
    Private Reference Property:definition [0..1] (Block: Ap239Ap233Psm:StateDefinition)
    Bindings:
        address { id: [id, familyId, underId] }
        if listed { id { id: "A", role: listed } }
        if family { familyId { id: "B", role: family } }
        if under { underId { id: "C", role: under } }
        if state { definition { definition: state } }
}

#[test]
fn each_restriction_admits_its_terms() {
    let is_taken = |terms: TermsBuilder| terms.add_to(&mut Dataset::new()).is_ok();
    let classes = ["plcs-rdl:Stock_number_code", "plcs-rdl:NSN_code", "plcs-rdl:Identification_code"];
    assert_eq!(classes.map(|class| is_taken(Terms::builder().listed(class))), [true, false, false]);
    assert_eq!(classes.map(|class| is_taken(Terms::builder().family(class))), [true, true, false]);
    assert_eq!(classes.map(|class| is_taken(Terms::builder().under(class))), [false, true, false]);
    assert_eq!(["plcs-rdl:Serviceable", "plcs-rdl:hour"].map(|it| is_taken(Terms::builder().state(it))), [true, false]);
}

template! {
    Template: Acme:Sums
    References:
        asset [1] (Template: Exemplar:SerialisedAsset)
    Values:
        name [1] (String)
        nick-name [0..1] (String)
        titles [0..*] (String)
        count [1] (Integer)
    Constraints:
        Warning: Logic
        Specification: (OCL2.0)
        not false and (false or true) and (true xor false) and (false implies false)
        Warning: Numbers
        Specification: (OCL2.0)
        1 + count * 2 - 4 = 3 and count / 2 = 1.5 and -count < 0 and count <= 3 and count > 2 and count <> 4
        Warning: Choices
        Specification: (OCL2.0)
        let a = self.count, b : Integer = a + 1 in if a < b then a * b = 12 else false endif
        Warning: Texts
        Specification: (OCL2.0)
        name.size() = 3 and name.concat("!") = "Zoë!" and name.matches("Z.+") and name.oclIsKindOf(String)
        Warning: Absence
        Specification: (OCL2.0)
        nick_name = null and nick_name.oclIsUndefined() and nick_name->isEmpty() and (nick_name.size() = 0 or true)
        Warning: Collections
        Specification: (OCL2.0)
        titles->size() = 2 and titles->notEmpty() and titles->includes("Dr") and titles->excludes("Mr")
            and titles->first() = "Dr" and Sequence{count, 1}->sum() = 4
        Warning: Iterators
        Specification: (OCL2.0)
        titles->forAll(a, b | a.size() - b.size() <= 2) and titles->exists(t : String | t = "Dr")
            and titles->one(t | t.size() = 2) and titles->isUnique(t | t.size())
            and titles->select(t | t = "Dr") = titles->reject(t | t = "Prof")
            and titles->collect(t | t.size())->sum() = 6
        Warning: Navigation
        Specification: (OCL2.0)
        asset.serialNumber.id = "00417" and asset.serialNumber.role.isA("plcs-rdl:Identification_code")
        Warning: Everything
        Specification: (OCL2.0)
        Part::allInstances()->size() = 1 and Exemplar::SerialisedAsset::allInstances()->includes(asset)
        Warning: Untrue
        Specification: (OCL2.0)
        count = 4
        Warning: Undefined
        Specification: (OCL2.0)
        count / 0 > 0
    Private Part Property:person [1] (Block: Ap239Ap233Psm:Person)
    Private Part Property:context [1] (Block: Ap239Ap233Psm:NumericalContext)
    Private Part Property:state [1] (Template: Local:AssignedState)
    Bindings:
        person { lastName: name, firstName: nick-name, prefixTitles: titles }
        context { accuracy: 1, significantDigits: count }
        state { item: asset, state: "plcs-rdl:Serviceable" }
}

#[test]
fn only_false_and_undefined_constraints_are_broken() -> Result<(), Error> {
    let sums =
        Sums::builder().asset(engine()).name("Zoë").titles(["Prof", "Dr"]).count(3).add_to(&mut Dataset::new())?;
    // The run time's own rules are in lower case, and a later release may have more.
    let mut broken: Vec<_> =
        sums.warnings().iter().map(|it| it.rule()).filter(|it| it.starts_with(char::is_uppercase)).collect();
    broken.sort_unstable();
    assert_eq!(broken, ["Undefined", "Untrue"]);
    Ok(())
}
