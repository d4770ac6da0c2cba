//! Files that are too large in one way or another.

use std::io::{self, Read};

use plcs_psm::blocks::Address;
use plcs_psm::{ReferenceData, raw};

use crate::support::{file, one_fault, read, reading, town, write};

const TEXT: usize = 16 << 20;

/// The only fault of a file that begins with `start` and repeats `filler` for ever. Reading must stop by itself.
fn endless(start: &str, filler: &str) -> raw::Fault {
    struct Repeat(Vec<u8>, usize);
    impl Read for Repeat {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let length = (&self.0[self.1..]).read(buffer)?;
            self.1 = (self.1 + length) % self.0.len();
            Ok(length)
        }
    }
    let start = file("@").split('@').next().unwrap().to_owned() + start;
    let input = start.as_bytes().chain(Repeat(filler.repeat(10_000).into_bytes(), 0));
    let mut reading = raw::read(input, ReferenceData::new()).unwrap();
    assert!(!reading.complete);
    reading.faults.pop().unwrap()
}

#[test]
fn a_doctype_is_refused_whatever_it_holds() {
    let doctypes = [
        "<!DOCTYPE Uos>",
        r#"<!DOCTYPE Uos SYSTEM "plcs.dtd">"#,
        r#"<!DOCTYPE Uos [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>"#,
        "<!DOCTYPE Uos [",
    ];
    for doctype in doctypes {
        assert!(one_fault(format!("{doctype}{}", town("&b;")), "doctype", "DOCTYPE is refused").data.is_empty());
    }
}

#[test]
fn nesting_is_limited() {
    let fault = endless("<Contract>", "<ActivityAssignment>");
    assert_eq!((fault.rule, fault.message.as_str()), ("limit", "elements are nested deeper than the limit of 1000"));
}

#[test]
fn attributes_and_namespaces_are_limited() {
    let declarations = |count| (0..count).map(|n| format!(" xmlns:p{n}='urn:a'")).collect::<String>();
    read(file(&format!("<Part{}/>", declarations(64))));
    one_fault(file(&format!("<Part{}/>", declarations(65))), "limit", "more attributes than the limit of 64");
    let attributes: String = (0..50_000).map(|n| format!(" a{n}=''")).collect();
    one_fault(file(&format!("<Part{attributes}/>")), "limit", "more attributes");
    let nested = format!("<ActivityAssignment{}>", declarations(60)).repeat(5);
    one_fault(file(&format!("<Contract>{nested}")), "limit", "namespaces");
}

#[test]
fn a_text_may_be_as_long_as_the_limit_and_no_longer() {
    let data = read(town(&"a".repeat(TEXT)));
    assert_eq!(data.objects::<Address>().next().unwrap().town(&data).unwrap().map(str::len), Some(TEXT));
    one_fault(town(&"a".repeat(TEXT + 1)), "limit", "a text is longer than the limit of 16 MiB");
}

#[test]
fn no_piece_may_go_on_for_ever() {
    let interrupted = "a".repeat(200) + "<!---->";
    let pieces = [("<Address><Town>", "a"), ("<Part uid='", "a"), ("<!--", "a"), ("<Address><Town>", &interrupted)];
    for (start, filler) in pieces {
        let fault = endless(start, filler);
        assert!(fault.rule == "limit" && fault.message.contains("16 MiB"), "{start}: {fault}");
    }
}

#[test]
fn a_long_chain_of_references_needs_no_stack() {
    let link = |n: u32| {
        format!("<ItemAssumed uid='_{n}'><Assumption uidRef='a'/><Item uidRef='_{}'/></ItemAssumed>\n", n % 50_000 + 1)
    };
    let data = read(file(&((1..=50_000).map(link).collect::<String>() + "<Assumption uid='a'/>")));
    assert!(write(&data).contains("<Item uidRef=\"_50001\"/>"));
}

#[test]
fn faults_past_the_first_hundred_thousand_are_counted() {
    let faults = reading(file(&(0..100_007).map(|n| format!("<X{n}/>\n")).collect::<String>())).faults;
    assert_eq!(faults.len(), 100_001);
    assert_eq!(faults[99_999].line, 100_001);
    assert_eq!(faults[100_000].to_string(), "line 100002, column 1: 7 more errors are not listed [too-many-faults]");
}
