"""Builds the bundled LC75878 clone, and runs the cocotb tests on it."""

import argparse
import os
import shutil
import sys
from pathlib import Path

from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

# With --fault, the dot of S3 and COM2 is stuck on.
RIGHT = "(segments_off ? NO_DOTS : dots)"
WRONG = "(segments_off ? NO_DOTS : dots | {slot == 4'd1, 2'b0})"


def copy_clone(folder: Path, fault: bool) -> list[Path]:
    for part in ("common", "lc75878"):
        shutil.copytree(ROOT / "rtl" / part, folder / part, dirs_exist_ok=True)
    if fault:
        driver = folder / "common" / "segment_driver.v"
        driver.write_text(driver.read_text().replace(RIGHT, WRONG))
    return sorted(folder.glob("*/*.v"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sim", default=os.environ.get("SIM", "icarus"))
    parser.add_argument("--fault", action="store_true", help="plant a fault in the clone")
    parser.add_argument("--tests", type=Path, default=HERE / "test_lcd.py")
    parser.add_argument("--build", type=Path, default=ROOT / "target" / "cocotb-example")
    options = parser.parse_args()
    build = options.build.resolve()

    # Neither line is needed once cocotbext-pinstep is installed and pinstep is on the PATH.
    sys.path.insert(0, str(ROOT / "bridge" / "python" / "src"))
    os.environ.setdefault("PINSTEP", str(ROOT / "pinstep"))

    sys.path.insert(0, str(options.tests.resolve().parent))
    runner = get_runner(options.sim)
    runner.build(
        sources=copy_clone(build / "rtl", options.fault),
        hdl_toplevel="lc75878",
        build_dir=build,
        build_args=["-Wno-fatal"] if options.sim == "verilator" else [],
        timescale=("1ns", "1ns"),
        always=True,
    )
    tests, failed = get_results(runner.test(test_module=options.tests.stem, hdl_toplevel="lc75878"))
    return 0 if tests > 0 and failed == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
