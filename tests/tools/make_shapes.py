#!/usr/bin/env python3
"""Prints lopsided records as JSON Lines: make_shapes.py SHAPE N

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


SHAPES: dict[str, Callable[[int], list[Record]]] = {
    shape.__name__.replace("_", "-"): shape
    for shape in (document_versions, values_in_one_assignment, part_versions_and_assets, one_stock_number, assets)
}

if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in SHAPES:
        sys.exit(f"usage: make_shapes.py {'|'.join(SHAPES)} N")
    for record in SHAPES[sys.argv[1]](int(sys.argv[2])):
        print(json.dumps(record))
