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
SECTIONS = ["peers", "slow-peers", "start-up", "exchange", "growth", "lopsided", "shapes", "library", "compile"]
# Its generator runs ruff, and does not work with later versions of that.
XSDATA = ["xsdata[cli,lxml]==24.6", "ruff==0.4.10", "click<8.2"]
JOBS = ["build", "check", "extract"]


class Bench:
    def __init__(self, scratch: Path, records: int) -> None:
        self.scratch = scratch
        self.records = records

    def fleet(self, records: int) -> Path:
        path = self.scratch / f"fleet-{records}.jsonl"
        if not path.exists():
            with path.open("w") as out:
                subprocess.run([sys.executable, "-B", MAKE_FLEET, str(records)], stdout=out, check=True)
        return path

    def xmllint(self, file: Path, *flags: str) -> Command:
        return ["xmllint", "--noout", *flags, "--schema", SCHEMA, file]

    def peers(self, slow: bool) -> None:
        records = self.fleet(self.records)
        xml = built(records)
        scan: Command = [TARGET / "release/quick-xml-scan", xml]
        stream, floor, *ours = typical([self.xmllint(xml, "--stream"), scan, *jobs(records)], rounds=15)
        size = xml.stat().st_size / 1e6
        rows = [(f"`plcs {job}`", cost) for job, cost in zip(JOBS, ours)]
        rows += [("A bare quick-xml scan", floor), ("`xmllint --stream --schema`", stream)]
        if slow:
            parse, serialise = self.xsdata(xml)
            rows += [("`xmllint --schema`", once(self.xmllint(xml)))]
            rows += [("xsdata, parse", parse), ("xsdata, serialise", serialise)]
        title = f"{self.records:,} records, {size:.0f} MB of XML"
        table(title, "Tool", "Time", "Peak memory", "Speed against streaming xmllint", "Memory against the XML")
        for name, cost in rows:
            print(f"| {name} | {cost} | {stream.seconds / cost.seconds:.2f} | {cost.megabytes / size:.2f} |")
        if slow:
            print(
                f"\n`build` is {serialise.seconds / ours[0].seconds:.0f} times as fast as xsdata's serialiser,", end=" "
            )
            print(f"and `extract` {parse.seconds / ours[2].seconds:.0f} times as fast as its parser.")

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

    def exchange(self) -> None:
        records = self.fleet(self.records)
        plain, flag = jobs(records)[:2], ["--exchange", "Local:FleetReport"]
        costs = typical([*plain, *([*job, *flag] for job in plain)], rounds=9)
        title = f"Local:FleetReport, {self.records:,} records"
        table(title, "Job", "Time", "Peak memory", "Time against the plain job")
        for job, without, under in zip(JOBS, costs, costs[len(plain) :]):
            print(f"| `{job}` | {without} | 1.00 |")
            print(f"| `{job} --exchange` | {under} | {under.seconds / without.seconds:.2f} |")

    def growth(self) -> None:
        sizes = [self.records // 10, self.records, self.records * 10]
        costs = typical([job for size in sizes for job in jobs(self.fleet(size))], rounds=3)
        table("Growth", "Job", "Records", "Time", "Peak memory", "Time against a tenth", "Memory against a tenth")
        for index, job in enumerate(JOBS):
            own = costs[index :: len(JOBS)]
            for size, cost, before in zip(sizes, own, [None, *own]):
                print(f"| `{job}` | {size:,} | {cost} | {growth(before, cost) if before else ' | '} |")

    def lopsided(self) -> None:
        title = f"Lopsided data, {self.records:,} records"
        table(title, "Input", "Job", "Time", "Peak memory", "Time against a tenth", "Memory against a tenth")
        for name, (make, status) in lopsided.CASES.items():
            commands: list[list[Command]] = []
            for size in (self.records // 10, self.records):
                path = self.scratch / f"{make.__name__}-{size}.jsonl"
                with path.open("w") as out:
                    out.writelines(json.dumps(record) + "\n" for record in make(size))
                commands.append(jobs(path) if status == 0 else [[PLCS, "build", path, "-o", os.devnull]])
            for job, pair in zip(JOBS, zip(*commands)):
                small, large = typical(pair, rounds=3, status=status)
                print(f"| {name} | `{job}` | {large} | {growth(small, large)} |", flush=True)

    def shapes(self) -> None:
        sizes = [self.records // 50, self.records // 5]
        title = f"Shared objects, n = {sizes[1]:,}: the time, and the growth of time and memory from a tenth"
        table(title, "Shape", *(f"`{job}`" for job in JOBS))
        script: Command = [sys.executable, "-B", MAKE_SHAPES]
        for shape in subprocess.run([*script, "--list"], check=True, capture_output=True, text=True).stdout.split():
            paths = [self.scratch / f"{shape}-{size}.jsonl" for size in sizes]
            for path, size in zip(paths, sizes):
                with path.open("w") as out:
                    subprocess.run([*script, shape, str(size)], stdout=out, check=True)
            pairs = (typical(pair, rounds=3) for pair in zip(*map(jobs, paths)))
            cells = (f"{large.seconds:.2f} s, {growth(small, large).replace(' |', ',')}" for small, large in pairs)
            print(f"| `{shape}` | {' | '.join(cells)} |", flush=True)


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
    return f"{large.seconds / small.seconds:.1f} | {large.megabytes / small.megabytes:.1f}"


def table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS, help="the sections to run")
    parser.add_argument("--records", type=int, default=100_000, help="the size of the main input")
    arguments = parser.parse_args()
    for what in (["--package=plcs-templates", "--features=cli"], ["--package=plcs-tests", "--bin=quick-xml-scan"]):
        subprocess.run(["cargo", "build", "--quiet", "--release", "--locked", *what], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), arguments.records)
        if {"peers", "slow-peers"} & set(arguments.only):
            bench.peers(slow="slow-peers" in arguments.only)
        others = {
            "start-up": bench.start_up,
            "exchange": bench.exchange,
            "growth": bench.growth,
            "lopsided": bench.lopsided,
            "shapes": bench.shapes,
        }
        for name, section in others.items():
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
