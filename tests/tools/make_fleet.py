#!/usr/bin/env python3
"""Prints a synthetic fleet report as JSON Lines: make_fleet.py RECORDS [SEED]

Each asset brings 20 records: itself, 16 readings, an event, a state and a certification.
"""

from __future__ import annotations

import json
import random
import sys
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import count, islice

MEASURES = [("exemplar:Flying_hours", "plcs-rdl:hour"), ("exemplar:Engine_starts", "plcs-rdl:count")]


def records(rng: random.Random) -> Iterator[dict[str, object]]:
    for n in count():
        asset, design = {"ref": f"asset-{n}"}, rng.randrange(500)
        supplier = f"Z{design % 40:04d}"
        clock = datetime(2024, 1, 1) + timedelta(seconds=rng.randrange(30_000_000))
        yield {
            "template": "Exemplar:SerialisedAsset",
            "key": asset["ref"],
            "supplierCode": supplier,
            "partNumber": f"PN-{design:05d}",
            "serialNumber": f"SN-{n:07d}",
            **({"NSN": f"2840-99-555-{design:04d}"} if design % 3 else {}),
            "assetRole": "exemplar:Lifed_asset",
        }
        totals = [rng.randrange(20_000) / 10, float(rng.randrange(900))]
        for i in range(16):
            clock += timedelta(seconds=rng.randrange(3_600, 400_000))
            step = float(rng.randrange(1, 4)) if i % 2 else rng.randrange(1, 90) / 10
            totals[i % 2] = round(totals[i % 2] + step, 1)
            yield {
                "template": "Exemplar:MeasuredProperty",
                "associatedWith": asset,
                "propertyName": MEASURES[i % 2][0],
                "propertyUnit": MEASURES[i % 2][1],
                "valueType": "exemplar:Cumulative_reading",
                "dateTimeRecorded": f"{clock.isoformat()}Z",
                "propertyValue": totals[i % 2],
                **({"valueIncrement": step} if i > 1 else {}),
            }
        now = f"{clock.isoformat()}Z"
        yield {
            "template": "Exemplar:ReportableEvent",
            "eventType": "exemplar:Consumption_of_life",
            "affectedItem": [asset],
            "contract": f"SUP-{design % 12:03d}",
            "dateTimeOfExtract": now,
        }
        yield {
            "template": "Local:AssignedState",
            "item": asset,
            "state": {"definition": "plcs-rdl:Serviceable", "observationDateTime": now},
        }
        yield {
            "template": "OASIS:Certification",
            "ids": [f"CERT-{n:07d}"],
            "names": ["Release to service"],
            "certifiedItems": [asset],
            "certificationStartDate": now,
        }


if __name__ == "__main__":
    seed = int(sys.argv[2]) if len(sys.argv) > 2 else 1
    for record in islice(records(random.Random(seed)), int(sys.argv[1])):
        print(json.dumps(record))
