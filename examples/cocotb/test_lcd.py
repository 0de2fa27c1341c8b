"""Two cocotb tests of an LC75878 clone, each with the golden model attached."""

from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles

from cocotbext import pinstep

# The simulator runs in the build folder, where run.py has put the clone and its bench file.
BENCH = "rtl/lc75878/bench.toml"
SCRIPT = Path(__file__).with_name("arrow.stim")

ADDRESS = "11010010"  # 4BH, least significant bit first
FRAME_CYCLES = 8 * 64 * 4


async def oscillate(dut):
    while True:
        dut.osc_tick.value = 1
        await ClockCycles(dut.clk, 1)
        dut.osc_tick.value = 0
        await ClockCycles(dut.clk, 3)


async def reset(dut):
    dut.ce.value = dut.cl.value = dut.di.value = dut.inh_n.value = 0
    dut.rst.value = 1
    await ClockCycles(dut.clk, 8)
    dut.rst.value = 0
    await ClockCycles(dut.clk, 8)


async def send(dut, data):
    for enable, bits in enumerate((ADDRESS, data)):
        dut.ce.value = enable
        for bit in bits:
            dut.di.value = int(bit)
            await ClockCycles(dut.clk, 1)
            dut.cl.value = 1
            await ClockCycles(dut.clk, 1)
            dut.cl.value = 0
            await ClockCycles(dut.clk, 1)
    dut.ce.value = 0
    await ClockCycles(dut.clk, 2)


@cocotb.test()
async def a_diagonal_is_shown(dut):
    """The test drives every pin itself. Pinstep only watches."""
    Clock(dut.clk, 5, "us").start()
    cocotb.start_soon(oscillate(dut))
    async with pinstep.attach(dut, BENCH, name="diagonal") as lcd:
        await reset(dut)
        dots = "".join("1" if com == segment else "0" for segment in range(8) for com in range(8))
        for block in range(5):
            await send(dut, (dots if block == 0 else "").ljust(125, "0") + f"{block:03b}")
        await send(dut, "0" * 13 + "101")  # the control word: 1/8 duty, display on
        dut.inh_n.value = 1
        await ClockCycles(dut.clk, 3 * FRAME_CYCLES)

        assert lcd.picture().crop(0, 0, 2, 3).rows == ("#.", ".#", "..")
        cocotb.log.info("functional coverage: %.0f%%", lcd.coverage().percent)


@cocotb.test()
async def a_script_draws_an_arrow(dut):
    """The test makes only the clock. Pinstep drives the rest."""
    Clock(dut.clk, 5, "us").start()
    async with pinstep.attach(dut, BENCH, name="arrow") as lcd:
        await lcd.power_on()
        await lcd.play(SCRIPT)
        cocotb.log.info("the panel shows\n%s", lcd.picture().crop(0, 0, 15, 8))
