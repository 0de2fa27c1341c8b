"""What cocotb is measured by.

The clock runs in C++, a cycle costs one trigger, and the packed inputs are written only when they
change. The outputs are read in each cycle, but neither converted nor compared.
"""

from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge, Timer


@cocotb.test()
async def nothing(dut: Any) -> None:
    """Shows how long cocotb takes to start and stop."""


@cocotb.test()
async def ports(dut: Any) -> None:
    """Reads each of the chip's output ports, as a test of a clone would."""
    await play(dut, [dut[f"pin_{name}"] for name in str(cocotb.plusargs["ports"]).split(",")])


@cocotb.test()
async def packed(dut: Any) -> None:
    """Reads the board's one vector of all outputs, which is the least that cocotb can do."""
    await play(dut, [dut.out])


async def play(dut: Any, outputs: list[Any]) -> None:
    """Plays inputs.hex, and prints what Baseline.java times it by."""
    lines = Path("inputs.hex").read_text().splitlines()
    stimulus = [[int(word, 16) for word in line.split()] for line in lines]
    inputs = dut["in"]
    dut.probe.value = 1  # Icarus gives a weak driver its strength only once its value has changed
    dut.clk.value = 1
    inputs.value = stimulus[0][0]
    await Timer(1, "ns")
    dut.probe.value = 0
    rising = RisingEdge(dut.clk)
    Clock(dut.clk, 2, "ns", impl="gpi").start(start_high=False)

    print("running", flush=True)
    for value, cycles in stimulus:
        inputs.value = value
        for _ in range(cycles):
            await rising
            for output in outputs:
                _ = output.value
    await Timer(1, "ps")
    print("outputs", str(dut.out.value).lower(), flush=True)
