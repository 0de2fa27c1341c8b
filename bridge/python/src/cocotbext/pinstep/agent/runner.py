"""Builds a board and runs the agent on it through cocotb's runner, in a folder of its own."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from cocotb_tools.runner import Verilog, get_runner

_TOP = "pinstep_bench"
_DATA = "+pinstep_data="


def link_data(folders: list[Path], into: Path) -> None:
    """Put the files of the folders where $readmem looks. The first of each name wins."""
    for folder in filter(Path.is_dir, folders):
        for entry in folder.iterdir():
            link = into / entry.name
            # The runner writes files of these names, and must not do so through a link.
            if not os.path.lexists(link) and entry.suffix not in (".xml", ".log"):
                link.symlink_to(entry)


def main() -> None:
    """Read the command line, build and run."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sim", required=True)
    parser.add_argument("--folder", required=True, type=Path)
    for repeated in ("source", "include", "define", "parameter"):
        parser.add_argument(f"--{repeated}", action="append", default=[])
    parser.add_argument("plusargs", nargs="*")
    options = parser.parse_args()

    runner = get_runner(options.sim)
    runner.build(
        sources=[Verilog(source) for source in options.source],
        includes=options.include,
        defines=dict(each.split("=", 1) for each in options.define),
        parameters={
            name: int(value) for name, value in (each.split("=") for each in options.parameter)
        },
        hdl_toplevel=_TOP,
        build_dir=options.folder,
        timescale=("1ns", "1ps"),
    )
    data = [Path(each[len(_DATA) :]) for each in options.plusargs if each.startswith(_DATA)]
    link_data(data, options.folder)
    runner.test(
        test_module=f"{__package__}.main",
        hdl_toplevel=_TOP,
        hdl_toplevel_lang="verilog",
        plusargs=options.plusargs,
        timescale=("1ns", "1ps"),
    )


if __name__ == "__main__":
    main()
