//! One mistake gives one fault, and reading goes on.

use plcs_psm::blocks::{Activity, Address, Part};
use plcs_psm::{Dataset, ReadError};
use plcs_tests::sample_text;

use crate::support::{PSM, container, file, one_fault, reading, town, uos};

/// Each case is objects, then the rule and part of the message of their only fault. A Part follows, and must be read.
#[track_caller]
fn each_is_one_fault(rule: &str, cases: &[(&str, &str)]) {
    for (objects, says) in cases {
        let data = one_fault(file(&format!("{objects}<Part/>")), rule, says).data;
        assert_eq!(data.objects::<Part>().last().map(|part| part.id.index() + 1), Some(data.len()), "{objects}");
    }
}

#[test]
fn unknown_names_come_with_the_nearest() {
    each_is_one_fault(
        "unknown-block",
        &[
            ("<Prat uid='p'><Id/><X/></Prat><Validation><Validates uidRef='p'/></Validation>", "did you mean `Part`?"),
            ("<Activity xsi:type='plcs:ActivityActal'/>", "did you mean `ActivityActual`?"),
        ],
    );
    each_is_one_fault(
        "unknown-member",
        &[
            ("<Person><Lastname>A</Lastname></Person>", "did you mean `LastName`?"),
            ("<Organization><Identifier/></Organization>", "it belongs inside <Id>"),
            ("<Organization><Id><Identifer/></Id></Organization>", "its items are <Identifier>"),
            ("<Part><Versions><PartVersion/></Versions></Part>", r#"<ProductVersion xsi:type="plcs:PartVersion">"#),
            ("<Observation><InContext><Prat uidRef='x'/></InContext></Observation>", "did you mean `Part`?"),
            ("<Address><Town>a<b>c</b>d<e/></Town></Address>", "takes no children"),
        ],
    );
    each_is_one_fault(
        "unknown-attribute",
        &[
            ("<Contract UID='c'/><Validation><Validates uidRef='c'/></Validation>", "did you mean `uid`?"),
            ("<Validation><Validates uidref='c'/></Validation>", "did you mean `uidRef`?"),
            ("<Part><Id><Identifier id='1' idRolRef='c'/></Id></Part>", "did you mean `idRoleRef`?"),
            ("<Part><Id x='1'/></Part>", "<Id> has no attribute `x`"),
        ],
    );
}

#[test]
fn a_block_must_fit_its_place() {
    each_is_one_fault(
        "wrong-block",
        &[
            ("<Identifier/>", "cannot stand at the top"),
            ("<Activity xsi:type='plcs:Part'/>", "Part is not a subtype of Activity"),
            ("<Address><Town xsi:type='plcs:Part'/></Address>", "cannot be of the type `Part`"),
        ],
    );
    let value = "<Activity><PropertyValueAssignment><AssignedPropertyValues>
        <PropertyValue><ValueComponent>1</ValueComponent></PropertyValue>
        </AssignedPropertyValues></PropertyValueAssignment></Activity>";
    each_is_one_fault("abstract-block", &[(value, "PropertyValue is abstract")]);
}

#[test]
fn multiplicities_hold() {
    let classes = "<ContainedDataType><Classification/><Classification/><Classification/></ContainedDataType>";
    each_is_one_fault(
        "multiplicity",
        &[
            ("<Person/>", "this Person lacks <LastName>"),
            ("<Organization/>", "lacks <Id>"),
            ("<Organization><Id/></Organization>", "too few items: 0, where it takes 1..*"),
            ("<Address><Town>a</Town><Town>b</Town></Address>", "<Town> stands more than once"),
            ("<Part><Id/><Id/></Part>", "<Id> stands more than once"),
            (&format!("<Hardcopy>{classes}</Hardcopy>"), "too many items; it takes 0..1"),
            ("<Part><Id><Identifier id='1'/></Id></Part>", "lacks the attribute `idRoleRef`"),
            ("<Validation><Validates/></Validation>", "lacks the attribute `uidRef`"),
            ("<Part><Description><Descriptor/></Description></Part>", "lacks <LocalizedString>"),
        ],
    );
}

#[test]
fn a_bad_value_is_reported_and_not_stored() {
    let accuracy = |text| format!("<NumericalContext><Accuracy>{text}</Accuracy></NumericalContext>");
    for text in ["", "1,5", "inf", "Infinity", "nan", "-NaN", "1e", ".", "1 2", "0x10", "1_0"] {
        let data = one_fault(file(&accuracy(text)), "invalid-value", "expected a number").data;
        assert_eq!(data.graph().members(plcs_psm::raw::Id(0)).count(), 0);
    }
    let digits =
        |text| format!("<PrecisionQualifier><SignificantDigits>{text}</SignificantDigits></PrecisionQualifier>");
    each_is_one_fault(
        "invalid-value",
        &[
            (&digits("1.0"), "is `1.0`; expected an integer"),
            (&digits("9223372036854775808"), "64 bits"),
            (
                "<Approval><ActualDate>2023-02-29T00:00:00Z</ActualDate></Approval>",
                "Approval.ActualDate is `2023-02-29",
            ),
            (
                "<Condition uid='c'/><ConditionEvaluation><Result>True</Result><Condition uidRef='c'/></ConditionEvaluation>",
                "true, false",
            ),
            (
                "<ActivityMethod uid='7'/><Validation><Validates uidRef='7'/></Validation>",
                "the uid `7` is not an XML name",
            ),
        ],
    );
}

#[test]
fn dangling_and_repeated_uids_are_each_reported() {
    let objects = "<ActivityMethod uid='m'/>
<Activity uid='a'><ChosenMethod uidRef='gone'/></Activity>
<Contract uid='m'/>
<Activity uid='b'>  <ChosenMethod uidRef='m'/></Activity>
<Activity uid='c'><ChosenMethod uidRef='gone'/></Activity>";
    let reading = reading(file(objects));
    let faults: Vec<_> = reading.faults.iter().map(ToString::to_string).collect();
    let dangling = "Activity.ChosenMethod refers to the uid `gone`, which nothing in the file has [dangling-reference]";
    assert_eq!(
        faults,
        [
            format!("line 3, column 19, uid a: {dangling}"),
            "line 4, column 1, uid m: the ActivityMethod on line 2 has the uid `m` too [repeated-uid]".to_owned(),
            format!("line 6, column 19, uid c: {dangling}"),
        ]
    );
    let data = &reading.data;
    let has_method: Vec<_> = data.objects::<Activity>().map(|it| it.chosen_method(data).unwrap().is_some()).collect();
    assert_eq!(has_method, [false, true, false]);

    let text = "<Part><Description><Descriptor><LocalizedString uid='t'/></Descriptor></Description></Part>";
    one_fault(file(&format!("{text}<Part uid='t'/>")), "repeated-uid", "an earlier element");
    one_fault(
        file(&format!("{text}<Validation><Validates uidRef='t'/></Validation>")),
        "dangling-reference",
        "LocalizedString",
    );
}

#[test]
fn a_reference_to_an_unexpected_block_only_warns_and_is_kept() {
    let (target, source) = ("<Contract uid='c'/>", "<Activity><ChosenMethod uidRef='c'/></Activity>");
    for xml in [file(&format!("{target}{source}")), file(&format!("{source}{target}"))] {
        assert!(one_fault(&xml, "unexpected-block", "the Contract `c`; expected ActivityMethod").faults[0].warning);
        let data = Dataset::read_xml(xml.as_bytes()).unwrap();
        plcs_tests::graph::assert_same_graph(&crate::support::write(&data), &xml);
    }
    let misnamed = "<Part uid='p'/><Observation><InContext><Document uidRef='p'/></InContext></Observation>";
    one_fault(file(misnamed), "unexpected-block", "expected Document");
}

#[test]
fn text_may_not_stand_among_elements() {
    let cases =
        ["oops", "<Part>oops</Part>", "<Part><Id/>oops<!-- -->&amp;</Part>", "<Part><![CDATA[oops]]><Id/></Part>"];
    each_is_one_fault("stray-text", &cases.map(|objects| (objects, "takes none")));
}

#[test]
fn the_root_the_header_and_the_containers_are_checked() {
    let with_header = |header: &str| uos(&format!("<Header>{header}</Header>{}", container("")));
    one_fault("<html><body>x</body></html>", "wrong-root", "the root is <html>");
    one_fault(uos("<Header/>"), "multiplicity", "lacks <DataContainer>");
    one_fault(uos(&container("")), "multiplicity", "lacks <Header>");
    one_fault(uos("<Header/><DataContainer/>"), "abstract-block", "needs xsi:type");
    one_fault(uos("<Header/><DataContainer xsi:type='plcs:Other'/>"), "wrong-block", "`Other`");
    one_fault(uos("<Header/><DataContaner/>"), "unknown-member", "did you mean `DataContainer`?");
    one_fault(with_header("<Timestamp/>"), "unknown-member", "did you mean `TimeStamp`?");
    one_fault(with_header("<TimeStamp>today</TimeStamp>"), "invalid-value", "`today`");
    one_fault(with_header("<Name/><Name/>"), "multiplicity", "more than once");
    one_fault(with_header("<Author/>"), "multiplicity", "<Author> lacks <Name>");
    one_fault(with_header("Fleet"), "stray-text", "takes none");
}

#[test]
fn a_wrong_namespace_is_reported_once() {
    let fleet = sample_text("fleet.xml");
    let changes = [
        (PSM, "urn:other".to_owned(), "needs a prefix"),
        ("xml-schema/common", "xml-schema/uncommon".to_owned(), "<Uos> must be in the namespace"),
        ("<cmn:Uos", format!("<cmn:Uos xmlns='{PSM}'"), "<Header> is in a namespace"),
    ];
    for (from, to, says) in changes {
        assert_eq!(one_fault(fleet.replace(from, &to), "wrong-namespace", says).data.len(), 153);
    }
}

#[test]
fn what_quick_xml_lets_through_is_malformed_and_reading_goes_on() {
    let texts = [
        ("a\u{1}b", "U+0001"),
        ("\u{FFFE}", "U+FFFE"),
        ("&#0;", "U+0000"),
        ("&#xD800;", "U+D800"),
        ("<![CDATA[\u{C}]]>", "U+000C"),
        ("&nbsp;", "`&nbsp;`"),
        ("R & D", "must be written `&amp;`"),
        ("&#xZ;", "not the number"),
        ("]]>", "`]]&gt;`"),
    ];
    for (text, says) in texts {
        let data = one_fault(town(text), "malformed-xml", says).data;
        assert_eq!(data.objects::<Address>().next().unwrap().town(&data), Ok(None));
    }
    each_is_one_fault(
        "malformed-xml",
        &[
            ("<Contract uid='a' uid='b'/>", "`uid` is repeated"),
            ("<Contract uid='a<b'/>", "`&lt;`"),
            ("<Contract uid='a&b'/>", "`&amp;`"),
            ("<Validation><Validates uidRef='\u{2}'/></Validation>", "U+0002"),
            ("<!-- \u{3} -->", "U+0003"),
            ("<NumericalContext><Accuracy>1&x;</Accuracy></NumericalContext>", "`&x;`"),
        ],
    );
}

#[test]
fn broken_structure_ends_the_reading_with_one_fault() {
    let whole = file("<Part/>");
    let cases = [
        (String::new(), "no root element"),
        ("{\"template\": 1}".to_owned(), "not XML"),
        (format!("x{whole}"), "outside the root"),
        (format!("{whole}x"), "outside the root"),
        (format!("{whole}&#32;"), "outside the root"),
        (format!("{whole}<![CDATA[]]>"), "outside the root"),
        (format!("{whole}{whole}"), "second root"),
        (format!("{whole}</a>"), "closes no element"),
        (format!(" <?xml version='1.0'?>{whole}"), "very first"),
        (format!("<?xml encoding='UTF-8'?>{whole}"), "not of the form"),
        (format!("<?XML version='1.0'?>{whole}"), "neither an XML declaration"),
        (format!("<?xml version='1.0' encoding='EBCDIC'?>{whole}"), "`EBCDIC` is not supported"),
        (format!("<?xml version='1.0' encoding='UTF-16'?>{whole}"), "but is not in it"),
        (file("<Part></Prat>"), "</Prat> does not match the open element <Part>"),
        (file("<Part a='1'b='2'/>"), "a space"),
        (file("<Part uid=a/>"), "in quotes"),
        (file("<1Part/>"), "not an XML name"),
        (file("<a:Part/>"), "`a` is not declared"),
        (file("<Part xmlns:a='urn:a'/><Part a:b=''/>"), "`a` is not declared"),
        (file("<Part xmlns:a='urn:a' xmlns:a='urn:a'/>"), "`xmlns:a` is repeated"),
        (file("<!-- a -- b -->"), "`--`"),
        (file("<!ELEMENT a>"), "neither a comment"),
        (town("1 < 2"), "`&lt;`"),
    ];
    for (xml, says) in cases {
        one_fault(xml, "malformed-xml", says);
    }
    let latin: Vec<u8> = town("Köln").chars().map(|character| character as u8).collect();
    let fault = &one_fault(latin, "malformed-xml", "not UTF-8").faults[0];
    assert_eq!((fault.line, fault.column), (2, 17));
}

#[test]
fn a_missing_or_extra_tag_is_one_fault() {
    let xml = sample_text("inspection.xml");
    let lines: Vec<_> = xml.lines().collect();
    let is_lone_tag = |line: &str| line.matches('<').count() == 1 && !line.ends_with("/>");
    for at in (4..lines.len() - 2).filter(|&at| is_lone_tag(lines[at])) {
        one_fault([&lines[..at], &lines[at + 1..]].concat().join("\n"), "malformed-xml", "does not match");
        one_fault([&lines[..=at], &lines[at..]].concat().join("\n"), "malformed-xml", "does not match");
    }
    let rules: Vec<_> = reading(file("<Person/><Part><Part/>")).faults.iter().map(|fault| fault.rule).collect();
    assert_eq!(rules, ["multiplicity", "malformed-xml"], "a fault before the unclosed element stays");
}

#[test]
fn a_file_that_is_cut_anywhere_has_one_fault() {
    let xml = sample_text("inspection.xml");
    for length in (0..xml.trim_end().len()).filter(|length| length % 7 == 0 || xml.len() - length < 40) {
        one_fault(&xml.as_bytes()[..length], "malformed-xml", "");
    }
}

#[test]
fn read_xml_lists_the_errors() {
    let error = Dataset::read_xml(file(&"<Person/>\n".repeat(60)).as_bytes()).unwrap_err();
    assert!(matches!(&error, ReadError::Invalid(faults) if faults.len() == 60));
    let shown = error.to_string();
    assert!(shown.contains("\n  line 2, column 1: this Person lacks <LastName>") && shown.ends_with("and 10 more"));
}
