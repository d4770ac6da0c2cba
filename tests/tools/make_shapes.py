#!/usr/bin/env python3
"""Prints lopsided records as JSON Lines: make_shapes.py SHAPE N, or make_shapes.py --list

Ten times N must cost about ten times the time and the memory, in `build`, `check` and `extract`.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Callable

Record = dict[str, object]

SUPPLIER: Record = {
    "template": "OASIS:Organization",
    "key": "supplier",
    "contextlessId": "Z1",
    "contextlessIdRole": "plcs-rdl:NCAGE_code",
}


def asset(serial: int, part: str = "P", **more: object) -> Record:
    return {
        "template": "Exemplar:SerialisedAsset",
        "supplierCode": "Z1",
        "partNumber": part,
        "serialNumber": str(serial),
        "assetRole": "exemplar:Lifed_asset",
        **more,
    }


def document_versions(n: int) -> list[Record]:
    return [
        {"template": "OASIS:Document", "ids": ["D"], "versionId": f"V{i}", "descriptions": [f"Revision {i}"]}
        for i in range(n)
    ]


def values_in_one_assignment(n: int) -> list[Record]:
    values = [
        {
            "template": "OASIS:PropertyValueNumeric",
            "property": "exemplar:Flying_hours",
            "unit": "plcs-rdl:hour",
            "value": i,
            "dateMeasured": "2024-03-05T14:30:00Z",
            "classifier": ["exemplar:Cumulative_reading"],
        }
        for i in range(n)
    ]
    view = {"ref": "asset", "port": "view"}
    assignment: Record = {"block": "PropertyValueAssignment", "assignedTo": view, "assignedPropertyValues": values}
    return [asset(1, key="asset"), assignment]


def part_versions_and_assets(n: int) -> list[Record]:
    number = {"id": "P", "context": {"ref": "supplier"}}
    versions: list[Record] = [{"template": "OASIS:Part", "ids": [number], "versionId": f"V{i}"} for i in range(n)]
    return [SUPPLIER, *versions, *(asset(i) for i in range(n))]


def one_stock_number(n: int) -> list[Record]:
    return [asset(i, f"P{i}", NSN="N") for i in range(n)]


def assets(n: int) -> list[Record]:
    return [asset(i, f"P{i % 500}") for i in range(n)]


def certified_document_versions(n: int) -> list[Record]:
    certificates: list[Record] = [
        {"template": "OASIS:Certification", "ids": [f"C{i}"], "documents": [{"ids": ["D"]}]} for i in range(n)
    ]
    return document_versions(n) + certificates


def part_numbers_and_assets(n: int) -> list[Record]:
    numbers = [{"id": f"P{i}", "context": {"ref": "supplier"}} for i in range(n)]
    return [SUPPLIER, {"template": "OASIS:Part", "ids": numbers}, *(asset(i, f"P{i}") for i in range(n))]


def supplier_ids_and_assets(n: int) -> list[Record]:
    supplier = {**SUPPLIER, "contextualIds": [f"O{i}" for i in range(n)]}
    return [supplier, *(asset(i, f"P{i}", supplierCode={"ref": "supplier"}) for i in range(n))]


def stock_numbers_on_one_design(n: int) -> list[Record]:
    return [asset(i, NSN=f"N{i}") for i in range(n)]


def versions_of_one_asset(n: int) -> list[Record]:
    design: Record = {"ids": [{"id": "P", "context": {"ref": "supplier"}}]}
    serial = {"id": "1", "role": "plcs-rdl:Serial_identification_code", "context": {"ref": "supplier"}}
    versions: list[Record] = [
        {"template": "OASIS:RealizedPart", "ids": [serial], "versionId": f"V{i}", "part": design} for i in range(n)
    ]
    return [SUPPLIER, *versions]


def scheme_versions_and_subjects(n: int) -> list[Record]:
    return [{"template": "OASIS:Scheme", "ids": ["S"], "versionId": f"V{i}", "subjects": [asset(i)]} for i in range(n)]


def events_of_one_asset(n: int) -> list[Record]:
    event: Record = {
        "template": "Exemplar:ReportableEvent",
        "eventType": "exemplar:Maintenance_event",
        "contract": "C",
        "affectedItem": [{"ref": "asset"}],
    }
    dates = (f"{1000 + i // 28 % 8000}-02-{1 + i % 28:02}T00:00:00Z" for i in range(n))
    return [asset(1, key="asset"), *({**event, "dateTimeOfExtract": date} for date in dates)]


SHAPES: dict[str, Callable[[int], list[Record]]] = {
    shape.__name__.replace("_", "-"): shape
    for shape in (
        document_versions,
        certified_document_versions,
        values_in_one_assignment,
        part_versions_and_assets,
        part_numbers_and_assets,
        supplier_ids_and_assets,
        one_stock_number,
        stock_numbers_on_one_design,
        versions_of_one_asset,
        scheme_versions_and_subjects,
        events_of_one_asset,
        assets,
    )
}

if __name__ == "__main__":
    if sys.argv[1:] == ["--list"]:
        print(*SHAPES, sep="\n")
        sys.exit()
    if len(sys.argv) != 3 or sys.argv[1] not in SHAPES:
        sys.exit(f"usage: make_shapes.py {'|'.join(SHAPES)} N")
    for record in SHAPES[sys.argv[1]](int(sys.argv[2])):
        print(json.dumps(record))
