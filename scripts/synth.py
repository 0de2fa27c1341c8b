#!/usr/bin/env python3
"""Synthesises clones for an iCE40 HX8K, and runs the directed tests on each netlist."""

import argparse
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomllib

ROOT = Path(__file__).resolve().parent.parent

NEXTPNR = ["nextpnr-ice40", "--hx8k", "--package", "ct256", "--seed", "1"]
LOGIC_CELLS = 7680
BLOCK_RAMS = 32
PACKAGE_PINS = 206
LEAST_MHZ = 10


class Failure(Exception):
    """A clone failed a step. The message says which, and where to look."""


@dataclass
class Figures:
    luts: int
    flip_flops: int
    block_rams: int
    logic_cells: int
    pins: int
    mhz: float | None  # only for a clone that was placed and routed


class Clone:
    """A bench file, and the folder that holds all that is made from it."""

    def __init__(self, bench_file: Path, out: Path) -> None:
        self.home = bench_file.resolve().parent
        self.bench = tomllib.loads(bench_file.read_text())
        self.top = self.bench["top"]
        self.folder = out.resolve() / self.top

    def run(self, step: str, *command: str | Path) -> None:
        log = self.folder / f"{step}.log"
        with log.open("w") as output:
            status = subprocess.call(command, cwd=self.folder, stdout=output, stderr=output)
        if status != 0:
            marks = ("ERROR", "FAIL", "Latch inferred", "pinstep:")
            causes = [line for line in log.read_text().splitlines() if line.startswith(marks)]
            raise Failure("\n  ".join([f"{self.top}: {step} failed; see {log}", *causes[:10]]))

    def read(self, name: str) -> Any:
        return json.loads((self.folder / name).read_text())


def synthesise(clone: Clone) -> None:
    """Writes netlist.json for nextpnr and netlist.v for the simulator."""
    shutil.rmtree(clone.folder, ignore_errors=True)
    clone.folder.mkdir(parents=True)
    if "font" in clone.bench:
        shutil.copy(clone.home / clone.bench["font"], clone.folder)
    sources = " ".join(f'"{clone.home / name}"' for name in clone.bench["sources"])
    script = [
        f"read_verilog -defer {sources}",
        f"synth_ice40 -top {clone.top} -run :map_luts",
        "# The next step would hide a latch in a LUT that feeds itself.",
        "select -assert-none t:$_DLATCH* t:$_SR_*",
        f"synth_ice40 -top {clone.top} -run map_luts: -json netlist.json",
        "check -assert",
        "# Verilator takes a vector whose bits feed each other for a loop, and slows down.",
        "splitnets",
        "opt_clean -purge",
        "rename -hide c:*",
        "write_verilog -noattr netlist.v",
    ]
    (clone.folder / "synth.ys").write_text("\n".join(script) + "\n")
    clone.run("yosys", "yosys", "synth.ys")


def fit(clone: Clone) -> Figures:
    """Packs the netlist into logic cells, and routes it if the package has pins enough."""
    module = clone.read("netlist.json")["modules"][clone.top]
    cells = [cell["type"] for cell in module["cells"].values()]
    pins = sum(len(port["bits"]) for port in module["ports"].values())
    nextpnr = [*NEXTPNR, "--json", "netlist.json", "--report"]

    clone.run("pack", *nextpnr, "pack.json", "--pack-only")
    used = {kind: n["used"] for kind, n in clone.read("pack.json")["utilization"].items()}
    logic_cells, block_rams = used["ICESTORM_LC"], used["ICESTORM_RAM"]
    if logic_cells > LOGIC_CELLS or block_rams > BLOCK_RAMS:
        raise Failure(
            f"{clone.top}: needs {logic_cells:,} logic cells and {block_rams} block RAMs; "
            f"an HX8K has {LOGIC_CELLS:,} and {BLOCK_RAMS}"
        )

    mhz = None
    if pins <= PACKAGE_PINS:
        # nextpnr fails if it misses the frequency.
        clone.run("route", *nextpnr, "route.json", "--freq", str(LEAST_MHZ))
        mhz = min(clock["achieved"] for clock in clone.read("route.json")["fmax"].values())

    flip_flops = sum(kind.startswith("SB_DFF") for kind in cells)
    return Figures(cells.count("SB_LUT4"), flip_flops, block_rams, logic_cells, pins, mhz)


def cell_models() -> list[str]:
    """Returns Yosys's models of the iCE40 cells, and of the buffers that it leaves on inouts."""
    share = Path(shutil.which("yosys") or "yosys").resolve().parent.parent / "share/yosys"
    return [str(share / "ice40/cells_sim.v"), str(share / "simcells.v")]


def toml(table: dict[str, Any]) -> str:
    """Writes each entry on a line of its own. Strings, numbers and lists are as in JSON."""

    def entry(key: str, value: object) -> str:
        if isinstance(value, dict):
            return f"{json.dumps(key)} = {{ {', '.join(entry(*e) for e in value.items())} }}"
        return f"{json.dumps(key)} = {json.dumps(value, ensure_ascii=False)}"

    return "".join(entry(*e) + "\n" for e in table.items())


def verify(clone: Clone) -> int:
    """Runs the clone's own bench with the netlist for its sources; returns the tests passed."""
    bench: dict[str, Any] = clone.bench | {
        "sources": [*cell_models(), "netlist.v"],
        # Verilator does not take default values on ports.
        "defines": {"NO_ICE40_DEFAULT_ASSIGNMENTS": True},
        # Gates simulate slowly, so only the directed tests run.
        "skip": ["random"],
    }
    if "font" in bench:
        bench["font"] = Path(bench["font"]).name
    (clone.folder / "bench.toml").write_text(toml(bench))
    clone.run("verify", ROOT / "pinstep", "verify", "bench.toml", "--out", "results")
    return sum(test["status"] == "passed" for test in clone.read("results/results.json")["tests"])


def table_row(clone: Clone) -> str | None:
    """Takes a clone through every step; returns None, having said why, if one fails."""
    try:
        synthesise(clone)
        figures = fit(clone)
        passed = verify(clone)
    except Failure as failure:
        print(failure, file=sys.stderr, flush=True)
        return None
    print(f"{clone.top}: passed", flush=True)
    speed = f"{figures.mhz:.0f} MHz" if figures.mhz else "too many pins"
    return (
        f"| `{clone.top}` | {figures.luts:,} | {figures.flip_flops:,} | {figures.block_rams} "
        f"| {figures.logic_cells:,} | {figures.pins} | {speed} | {passed} |"
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("benches", nargs="*", type=Path, help="default: rtl/*/bench.toml")
    parser.add_argument("--out", type=Path, default=ROOT / "target/synth")
    options = parser.parse_args()
    benches = options.benches or sorted(ROOT.glob("rtl/*/bench.toml"))

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        rows = list(pool.map(table_row, [Clone(bench, options.out) for bench in benches]))

    table = [
        "| clone | LUTs | flip-flops | block RAMs | logic cells | pins | routed | tests passed |",
        "|---|--:|--:|--:|--:|--:|--:|--:|",
        *filter(None, rows),
    ]
    (options.out / "figures.md").write_text("\n".join(table) + "\n")
    print("", *table, sep="\n")
    return 0 if all(rows) else 1


if __name__ == "__main__":
    sys.exit(main())
