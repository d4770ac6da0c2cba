"""Reads tests/fixtures/model.txt, the table of PLCS PSM blocks and their XML members."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

PSM_NS = "http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm"
CMN_NS = "http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common"
XSI_NS = "http://www.w3.org/2001/XMLSchema-instance"
MODEL = Path(__file__).resolve().parent.parent / "fixtures/model.txt"


@dataclass(frozen=True)
class Member:
    name: str
    count: str
    form: str  # value, ref, holds, refs, values or nested
    type: str
    item_count: str = ""


def _load() -> tuple[dict[str, str], dict[str, list[Member]]]:
    supertypes: dict[str, str] = {}
    own: dict[str, list[Member]] = {}
    block = ""
    for line in MODEL.read_text(encoding="utf-8").splitlines():
        words = line.split()
        if line.startswith("#"):
            continue
        if not line.startswith(" "):
            block = words[0]
            supertypes[block], own[block] = words[2], []
        elif words[0] == "+":
            own[block] += [Member(name, "0..*", "nested", name) for name in words[1:]]
        else:
            own[block].append(Member(*words))
    # A short list for an unknown target is only a lower bound, so it is left out.
    for row in MODEL.with_name("targets.tsv").read_text(encoding="utf-8").splitlines()[1:]:
        block, name, _, targets = row.split("\t")
        own[block] = [replace(m, type=targets) if m.name == name and m.type != "*" else m for m in own[block]]
    return supertypes, own


SUPERTYPE, OWN_MEMBERS = _load()


@cache
def lineage(block: str) -> tuple[str, ...]:
    """The block's supertypes, most general first, then the block."""
    return (*lineage(SUPERTYPE[block]), block) if block in SUPERTYPE else ()


@cache
def members(block: str) -> dict[str, Member]:
    """Inherited and own members, in writing order."""
    return {m.name: m for b in lineage(block) for m in OWN_MEMBERS[b]}
