#!/usr/bin/env python3
"""Measures `plcs` beside its peers in one run, and prints the tables of docs/performance.md."""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import lopsided
from measure import Command, Cost, once, typical

ROOT = Path(__file__).resolve().parents[2]
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target"))
PLCS = TARGET / "release/plcs"
SCHEMA = ROOT / "tests/schema/plcs_psm.xsd"
MAKE_FLEET = ROOT / "tests/tools/make_fleet.py"
MAKE_SHAPES = ROOT / "tests/tools/make_shapes.py"
SECTIONS = ["peers", "other-jobs", "start-up", "growth", "shapes", "lopsided", "library", "slow-peers", "compile"]
# Its generator runs ruff, and does not work with later versions of that.
XSDATA = ["xsdata[cli,lxml]==24.6", "ruff==0.4.10", "click<8.2"]
JOBS = ["build", "check", "extract"]
JOB_TITLES = [f"`{job}`" for job in JOBS]
INPUTS = ["fleet", "assets"]


class Bench:
    def __init__(self, scratch: Path, records: int) -> None:
        self.scratch = scratch
        self.records = records

    def generated(self, name: str, size: int) -> Path:
        """The records of the fleet, or of one of the shapes."""
        path = self.scratch / f"{name}-{size}.jsonl"
        script: Command = [MAKE_FLEET] if name == "fleet" else [MAKE_SHAPES, name]
        if not path.exists():
            with path.open("w") as out:
                subprocess.run([sys.executable, "-B", *script, str(size)], stdout=out, check=True)
        return path

    def xmllint(self, file: Path, *flags: str) -> Command:
        return ["xmllint", "--noout", *flags, "--schema", SCHEMA, file]

    def peers(self) -> None:
        columns = ["Time", "Peak memory", "Speed against xmllint", "Memory against the XML"]
        table(f"{self.records:,} records", "Input", "Tool", *columns)
        for name in INPUTS:
            records = self.generated(name, self.records)
            xml = built(records)
            *ours, stream = typical([*jobs(records), self.xmllint(xml, "--stream")], rounds=9)
            size = xml.stat().st_size / 1e6
            titles = [f"{name.capitalize()}, {size:.0f} MB", "", "", ""]
            for title, tool, cost in zip(titles, [*JOBS, "xmllint"], [*ours, stream]):
                ratios = f"{stream.seconds / cost.seconds:.2f} | {cost.megabytes / size:.2f}"
                print(f"| {title} | `{tool}` | {cost} | {ratios} |", flush=True)

    def slow_peers(self) -> None:
        records = self.generated("fleet", self.records)
        xml = built(records)
        build, _, extract = jobs(records)
        costs = typical([build, extract, [TARGET / "release/quick-xml-scan", xml]], rounds=3)
        costs += [once(self.xmllint(xml)), *self.xsdata(xml)]
        names = ["`plcs build`", "`plcs extract`", "A bare quick-xml scan", "`xmllint --schema`"]
        table("Other tools, on the fleet", "Tool", "Time", "Peak memory")
        for name, cost in zip([*names, "xsdata, parse", "xsdata, serialise"], costs):
            print(f"| {name} | {cost} |")

    def xsdata(self, xml: Path) -> tuple[Cost, Cost]:
        tools = self.scratch / "python/bin"
        subprocess.run([sys.executable, "-m", "venv", tools.parent], check=True)
        subprocess.run([tools / "pip", "install", "--quiet", "--disable-pip-version-check", *XSDATA], check=True)
        generate: Command = [tools / "xsdata", "generate", SCHEMA, "--package", "bindings"]
        path = {**os.environ, "PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"}
        subprocess.run(generate, cwd=self.scratch, env=path, check=True, stdout=subprocess.DEVNULL)
        peer: Command = [tools / "python", Path(__file__).with_name("xsdata_peer.py"), self.scratch, xml]
        done = subprocess.run(["/usr/bin/time", "--format=%M", *peer], check=True, capture_output=True, text=True)
        megabytes = int(done.stderr.split()[-1]) * 1024 / 1e6
        parse, serialise = (Cost(float(seconds), megabytes) for seconds in done.stdout.split())
        return parse, serialise

    def start_up(self) -> None:
        sample = ROOT / "tests/samples/fleet.xml"
        ours, theirs = typical([[PLCS, "check", sample], self.xmllint(sample)], rounds=100)
        table("The sample fleet, start-up included", "Tool", "Time", "Peak memory", "Speed against xmllint")
        print(f"| `plcs check` | {ours} | {theirs.seconds / ours.seconds:.1f} |")
        print(f"| `xmllint --schema` | {theirs} | 1.0 |")

    def other_jobs(self) -> None:
        records = self.generated("fleet", self.records)
        xml, page = built(records), self.scratch / "page.html"
        # The shorter fleet is the start of the longer, as last month's delivery would be.
        earlier = built(self.generated("fleet", self.records * 9 // 10))
        (build, check, extract), flag = jobs(records), ["--exchange", "Local:FleetReport"]
        others: dict[str, tuple[Command, int]] = {
            "build --exchange": ([*build, *flag], 0),
            "check --exchange": ([*check, *flag], 1),
            "view": ([PLCS, "view", xml, "-o", page], 2),
            "merge": ([PLCS, "merge", earlier, xml, "-o", os.devnull], 2),
        }
        costs = typical([build, check, extract, *(command for command, _ in others.values())], rounds=5)
        costs += typical([[PLCS, "diff", earlier, xml]], rounds=3, status=1)
        table(f"The other jobs, on a fleet of {self.records:,} records", "Job", "Time", "Peak memory", "Time against")
        for name, base, cost in zip([*others, "diff"], [*(base for _, base in others.values()), 2], costs[len(JOBS) :]):
            print(f"| `{name}` | {cost} | {cost.seconds / costs[base].seconds:.2f} of `{JOBS[base]}` |")
        print(f"\nThe page has {page.stat().st_size / 1e6:.0f} MB.")

    def growth(self) -> None:
        sizes = [self.records // 10, self.records, self.records * 10]
        table("Growth: the time, and the growth of time and memory from a tenth", "Input", *JOB_TITLES)
        for name in INPUTS:
            costs = typical([job for size in sizes for job in jobs(self.generated(name, size))], rounds=3)
            for step, size in enumerate(sizes[1:]):
                pairs = zip(costs[step * len(JOBS) :][: len(JOBS)], costs[(step + 1) * len(JOBS) :])
                print(f"| {name.capitalize()}, {size:,} | {' | '.join(growth(*pair) for pair in pairs)} |", flush=True)

    def lopsided(self) -> None:
        table(f"Lopsided data, {self.records:,} records", "Input", *JOB_TITLES)
        for name, (make, status) in lopsided.CASES.items():
            commands: list[list[Command]] = []
            for size in (self.records // 10, self.records):
                path = self.scratch / f"{make.__name__}-{size}.jsonl"
                with path.open("w") as out:
                    out.writelines(json.dumps(record) + "\n" for record in make(size))
                commands.append(jobs(path) if status == 0 else [[PLCS, "build", path, "-o", os.devnull]])
            cells = [growth(*typical(pair, rounds=3, status=status)) for pair in zip(*commands)]
            print(f"| {name} | {' | '.join([*cells, '', ''][: len(JOBS)])} |", flush=True)

    def shapes(self) -> None:
        sizes = [self.records // 50, self.records // 5]
        table(f"Shared objects, n = {sizes[1]:,}", "Shape", *JOB_TITLES)
        listing: Command = [sys.executable, "-B", MAKE_SHAPES, "--list"]
        for shape in subprocess.run(listing, check=True, capture_output=True, text=True).stdout.split():
            pairs = zip(*(jobs(self.generated(shape, size)) for size in sizes))
            print(f"| `{shape}` | {' | '.join(growth(*typical(pair, rounds=3)) for pair in pairs)} |", flush=True)


def built(records: Path) -> Path:
    xml = records.with_suffix(".xml")
    if not xml.exists():
        subprocess.run([PLCS, "build", "--quiet", records, "-o", xml], check=True)
    return xml


def jobs(records: Path) -> list[Command]:
    xml = built(records)
    return [
        [PLCS, "build", records, "-o", os.devnull],
        [PLCS, "check", xml],
        [PLCS, "extract", xml, "--format", "jsonl", "-o", os.devnull],
    ]


def growth(small: Cost, large: Cost) -> str:
    return f"{large.seconds:.2f} s, {large.seconds / small.seconds:.1f}, {large.megabytes / small.megabytes:.1f}"


def table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS, help="the sections to run")
    parser.add_argument("--records", type=int, default=100_000, help="the size of the main input")
    arguments = parser.parse_args()
    cargo = ["cargo", "build", "--quiet", "--release", "--locked"]
    subprocess.run([*cargo, "--package=plcs-templates", "--features=cli"], cwd=ROOT, check=True)
    if "slow-peers" in arguments.only:
        subprocess.run([*cargo, "--package=plcs-tests", "--bin=quick-xml-scan"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), arguments.records)
        sections = {
            "peers": bench.peers,
            "other-jobs": bench.other_jobs,
            "start-up": bench.start_up,
            "growth": bench.growth,
            "shapes": bench.shapes,
            "lopsided": bench.lopsided,
            "slow-peers": bench.slow_peers,
        }
        for name, section in sections.items():
            if name in arguments.only:
                section()
    if "library" in arguments.only:
        print("\n### The library\n", flush=True)
        library = ["cargo", "run", "--quiet", "--release", "--locked", "--package=plcs-tests", "--bin=bench-library"]
        subprocess.run(library, cwd=ROOT, check=True)
    if "compile" in arguments.only:
        print("\n### Compile time\n", flush=True)
        subprocess.run([Path(__file__).with_name("compile_time.py")], check=True)


if __name__ == "__main__":
    main()
