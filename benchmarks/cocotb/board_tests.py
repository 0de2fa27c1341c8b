"""What cocotb is measured by. Each choice is the one that is fastest for cocotb."""

from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.handle import HierarchyObject
from cocotb.triggers import FallingEdge, Timer


@cocotb.test()
async def nothing(dut: HierarchyObject) -> None:
    """Shows how long cocotb takes to start and stop."""


@cocotb.test()
async def holds(dut: HierarchyObject) -> None:
    """Plays holds.hex, and prints what Outsider.java times it by.

    The clock runs in C++. A cycle costs one trigger and one read of the packed outputs, which are
    neither converted nor compared, and the packed inputs are written only when they change.
    """
    lines = Path("holds.hex").read_text().splitlines()
    stimulus = [[int(word, 16) for word in line.split()] for line in lines]
    inputs, outputs = dut["in"], dut.out
    dut.probe.value = 0
    dut.clk.value = 1
    inputs.value = stimulus[0][0]
    await Timer(1, "ns")
    falling = FallingEdge(dut.clk)
    Clock(dut.clk, 2, "ns", impl="gpi").start(start_high=False)
    await falling

    print("running", flush=True)
    for value, cycles in stimulus:
        inputs.value = value
        for _ in range(cycles):
            await falling
            seen = outputs.value
    print("outputs", str(seen).lower(), flush=True)
