#!/usr/bin/env python3
"""Writes the stand-in schema, plcs_psm.xsd and common.xsd, from the table of blocks: make_xsd.py FOLDER"""

import sys
from pathlib import Path

from psm import CMN_NS, OWN_MEMBERS, PSM_NS, SUPERTYPE, Member

NOTE = "<!-- A stand-in for the OASIS schema, written by tests/tools/make_xsd.py. See README.md. -->"
ABSTRACT = {"AssignmentObject", "AssociationObject", "RelationshipObject", "PropertyValue", "ValueWithUnit"}


def element(name: str, count: str, type_: str = "", body: str = "") -> str:
    low, _, high = count.partition("..")
    head = f'<xsd:element name="{name}" minOccurs="{low}" maxOccurs="{(high or low).replace("*", "unbounded")}"'
    if type_:
        return f'{head} type="{type_}"/>'
    return f"{head}><xsd:complexType>{body}</xsd:complexType></xsd:element>"


def sequence(*items: str) -> str:
    return "<xsd:sequence>" + "\n".join(items) + "</xsd:sequence>"


def value_type(name: str) -> str:
    return name if name == "LocalizedString" else f"xsd:{name}"


def member(m: Member) -> str:
    if m.form == "value":
        return element(m.name, m.count, value_type(m.type))
    if m.form == "ref":
        return element(m.name, m.count, "cmn:Reference")
    if m.form == "nested":
        return element(m.name, m.count, m.type)
    if m.form == "holds":
        items = [element(m.type, m.item_count, m.type)]
    elif m.form == "refs":
        items = [element(name, m.item_count, "cmn:Reference") for name in m.type.split("|")]
    else:
        name, type_ = m.type.split(":")
        items = [element(name, m.item_count, value_type(type_))]
    return element(m.name, m.count, body=sequence(*items))


def attribute(m: Member) -> str:
    use = "required" if m.count == "1" else "optional"
    return f'<xsd:attribute name="{m.name[1:]}" type="xsd:string" use="{use}"/>'


def complex_type(block: str) -> str:
    base = SUPERTYPE[block] if SUPERTYPE[block] in SUPERTYPE else f"cmn:{SUPERTYPE[block]}"
    own = OWN_MEMBERS[block]
    body = sequence(*(member(m) for m in own if m.name[0] != "@"))
    body += "".join(attribute(m) for m in own if m.name[0] == "@")
    return (
        f'<xsd:complexType name="{block}" abstract="{str(block in ABSTRACT).lower()}"><xsd:complexContent>'
        f'<xsd:extension base="{base}">\n{body}</xsd:extension></xsd:complexContent></xsd:complexType>'
    )


def schema(namespace: str, *parts: str) -> str:
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n{NOTE}\n'
        f'<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:cmn="{CMN_NS}" '
        f'xmlns="{namespace}" targetNamespace="{namespace}">\n' + "\n".join(parts) + "\n</xsd:schema>\n"
    )


def common_schema() -> str:
    text, party = "xsd:string", "NameAndAddress"
    header = [("Name", text), ("TimeStamp", "xsd:dateTime"), ("Author", party), ("Organization", party)]
    header += [(name, text) for name in ("PreprocessorVersion", "OriginatingSystem", "Authorization", "Documentation")]
    address = element("Address", "0..1", body=sequence(element("AddressLine", "0..*", text)))
    concrete = {
        "Uos": sequence(element("Header", "1", "Header"), element("DataContainer", "1..*", "DataContainer")),
        "Header": sequence(*(element(name, "0..1", type_) for name, type_ in header)),
        party: sequence(element("Name", "1", text), address),
        "Reference": '<xsd:attribute name="uidRef" type="xsd:IDREF" use="required"/>',
    }
    abstract = {
        "DataContainer": "",
        "BaseObject": '<xsd:attribute name="uid" type="xsd:ID"/>',
        "BaseRootObject": '<xsd:complexContent><xsd:extension base="BaseObject"/></xsd:complexContent>',
    }
    return schema(
        CMN_NS,
        '<xsd:element name="Uos" type="Uos"/>',
        *(f'<xsd:complexType name="{n}">{body}</xsd:complexType>' for n, body in concrete.items()),
        *(f'<xsd:complexType name="{n}" abstract="true">{body}</xsd:complexType>' for n, body in abstract.items()),
    )


def psm_schema() -> str:
    return schema(
        PSM_NS,
        f'<xsd:import namespace="{CMN_NS}" schemaLocation="common.xsd"/>',
        '<xsd:element name="PlcsDataContainer" type="PlcsDataContainer"/>',
        '<xsd:complexType name="LocalizedString"><xsd:simpleContent><xsd:extension base="xsd:string">'
        '<xsd:attribute name="lang" type="xsd:string"/><xsd:attribute name="uid" type="xsd:ID"/>'
        "</xsd:extension></xsd:simpleContent></xsd:complexType>",
        *map(complex_type, SUPERTYPE),
    )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: make_xsd.py FOLDER")
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "common.xsd").write_bytes(common_schema().encode())
    (folder / "plcs_psm.xsd").write_bytes(psm_schema().encode())
