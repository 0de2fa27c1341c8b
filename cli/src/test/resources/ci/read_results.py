"""Prints the tests and failures that the installed cocotb finds in each results file."""

import sys
from pathlib import Path

from cocotb_tools.runner import get_results

for name in sys.argv[1:]:
    print(*get_results(Path(name)))
