#!/usr/bin/env python3
"""Measures the author's edit loop, and a library user's clean build beside that of release 1.

The edit loop is `cargo check` of 100 copies of the sample inspection template, beside 100 structs with the same
public properties that derive `bon::Builder`, `Serialize` and `Deserialize`. Each is checked from nothing but its
dependencies, in Cargo's default profile. Times are CPU seconds, the least of several runs.
"""

import argparse
import os
import re
import resource
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target" / "compile-time"
COPIES = 100
RELEASE_1 = "774c1e1"
LIBRARY = f'plcs-templates = {{ path = "{(ROOT / "plcs-templates").as_posix()}" }}'
PEERS = 'bon = "3"\nserde = { version = "1", features = ["derive"] }'

STRUCT = """
/// An inspection of one or more assets.
#[derive(bon::Builder, serde::Serialize, serde::Deserialize)]
pub struct Inspection{number} {{
    /// The kind of inspection.
    inspection_type: String,
    /// The assets that were inspected.
    inspected_items: Vec<String>,
    /// Who inspected them.
    inspector: Option<String>,
    /// The job numbers.
    ids: Vec<String>,
    /// When the work began.
    start_date: String,
    /// When it ended.
    end_date: Option<String>,
    /// The worst blade wear found, in millimetres.
    wear: Option<f64>,
}}
"""


def templates() -> str:
    sample = (ROOT / "tests" / "samples" / "inspection.rs").read_text()
    call = re.search(r"^template! \{.*?^\}\n", sample, re.DOTALL | re.MULTILINE)
    if call is None:
        raise SystemExit("the sample has no template")
    copies = (call[0].replace("Acme:Inspection", f"Acme:Inspection{number}") for number in range(COPIES))
    return "use plcs_templates::template;\n" + "".join(copies)


def make_crate(name: str, dependencies: str, source: str) -> Path:
    folder = WORK / name
    (folder / "src").mkdir(parents=True, exist_ok=True)
    package = f'[package]\nname = "{name}"\nversion = "0.0.0"\nedition = "2024"\n'
    (folder / "Cargo.toml").write_text(f"{package}\n[dependencies]\n{dependencies}\n\n[workspace]\n")
    (folder / "src" / "lib.rs").write_text(source)
    shutil.copy(ROOT / "Cargo.lock", folder)
    return folder


def cargo(folder: Path, *arguments: str) -> tuple[float, float, str]:
    """Returns the CPU time, the elapsed time and the output."""

    def cpu() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    environment = {**os.environ, "CARGO_TARGET_DIR": str(folder / "target"), "RUSTC_WRAPPER": ""}
    before, start = cpu(), time.monotonic()
    command = ["cargo", "--quiet", *arguments]
    output = subprocess.run(command, cwd=folder, env=environment, check=True, stdout=subprocess.PIPE, text=True)
    return cpu() - before, time.monotonic() - start, output.stdout


def check_time(folder: Path) -> float:
    shutil.rmtree(folder / "target" / "debug" / "incremental", ignore_errors=True)
    (folder / "src" / "lib.rs").touch()
    return cargo(folder, "check")[0]


def edit_loop(runs: int) -> None:
    structs = "".join(STRUCT.format(number=number) for number in range(COPIES))
    crates = [make_crate("templates", LIBRARY, templates()), make_crate("structs", PEERS, structs)]
    for folder in crates:
        cargo(folder, "check")
    times = [[check_time(folder) for folder in crates] for _ in range(runs)]
    ours, theirs = map(min, zip(*times, strict=True))
    print(f"cargo check, {COPIES} templates:             {ours:5.2f} s")
    print(f"cargo check, {COPIES} bon and serde structs: {theirs:5.2f} s")
    print(f"ratio (the target is at most 2):        {ours / theirs:5.2f}")


def build_time(folder: Path) -> tuple[float, float]:
    shutil.rmtree(folder / "target", ignore_errors=True)
    return cargo(folder, "build")[:2]


def clean_build(runs: int) -> None:
    with tempfile.TemporaryDirectory() as old:
        archive = subprocess.run(["git", "archive", RELEASE_1], cwd=ROOT, check=True, stdout=subprocess.PIPE)
        subprocess.run(["tar", "--extract", "--directory", old], input=archive.stdout, check=True)
        libraries = {"user": LIBRARY, "user-of-release-1": LIBRARY.replace(ROOT.as_posix(), old)}
        folders = [make_crate(name, it, "pub use plcs_templates::Dataset;\n") for name, it in libraries.items()]
        for folder in folders:
            cargo(folder, "fetch")
        times = [[build_time(folder) for folder in folders] for _ in range(runs)]
        least = [[min(kind) for kind in zip(*column, strict=True)] for column in zip(*times, strict=True)]
        for folder, (cpu, elapsed) in zip(folders, least, strict=True):
            tree = cargo(folder, "tree", "--edges", "normal,build", "--prefix", "none")[2]
            crates = {tuple(line.split()[:2]) for line in tree.splitlines()[1:]}
            print(
                f"clean debug build, {folder.name + ':':20} {cpu:5.2f} s ({elapsed:.1f} s elapsed), {len(crates)} crates"
            )
    cpu, elapsed = (ours / theirs for ours, theirs in zip(*least, strict=True))
    print(f"ratio:                                  {cpu:5.2f} ({elapsed:.2f} elapsed)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="how often to check or build each crate")
    parser.add_argument("--no-clean-build", action="store_true", help="measure only the edit loop")
    options = parser.parse_args()
    edit_loop(options.runs)
    if not options.no_clean_build:
        clean_build(options.runs)


if __name__ == "__main__":
    main()
