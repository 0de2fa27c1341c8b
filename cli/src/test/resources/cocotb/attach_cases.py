"""What an attached model does when things go wrong. CocotbAttachTest runs these on Icarus."""

from pathlib import Path

import cocotb
import pytest
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, Event

from cocotbext import pinstep

BENCH = Path("rtl/lc75878/bench.toml")
DOT = "block 0 1/8 1\nduty 1/8\n"


def script(text):
    file = Path("case.stim")
    file.write_text(text + "\nend\n")
    return file


def bench(old, new):
    file = BENCH.with_name("other.toml")
    file.write_text(BENCH.read_text().replace(old, new))
    return file


def attach(dut, file=BENCH, **options):
    Clock(dut.clk, 5, "us").start()
    return pinstep.attach(dut, file, **options)


@cocotb.test()
async def a_run_with_no_cycle_fails(dut):
    with pytest.raises(pinstep.Mismatch, match="nothing was compared, since the clock never rose"):
        async with pinstep.attach(dut, "lc75878"):
            pass


@cocotb.test()
async def a_run_with_no_reset_fails(dut):
    with pytest.raises(pinstep.Mismatch, match="reset did not come and go"):
        async with attach(dut):
            await ClockCycles(dut.clk, 20)


@cocotb.test()
async def a_run_in_which_the_model_knows_nothing_fails(dut):
    with pytest.raises(pinstep.Mismatch, match="nothing was compared"):
        async with attach(
            dut, bench("top =", 'ignore = ["seg", "com", "p", "vlcd0"]\ntop =')
        ) as lcd:
            await lcd.power_on()
            await lcd.play(script("ports 0x1"))


@cocotb.test()
async def a_run_with_no_transfer_fails_only_on_leaving(dut):
    reached = False
    with pytest.raises(pinstep.Mismatch, match="no transfer to the chip"):
        async with attach(dut) as lcd:
            await lcd.power_on()
            await ClockCycles(dut.clk, 20)
            lcd.check()
            reached = True
    assert reached


@cocotb.test()
async def an_unjudged_expectation_is_no_pass(dut):
    with pytest.raises(pinstep.Mismatch, match=r"SKIP .*not judged.*other.toml:\d+: ignore"):
        async with attach(dut, bench("top =", 'ignore = ["com"]\ntop =')) as lcd:
            await lcd.power_on()
            await lcd.play(script(DOT + 'show\nexpect dots 0 0 "##"'))


@cocotb.test()
async def a_mismatch_in_the_last_cycles_fails_on_leaving(dut):
    with pytest.raises(pinstep.Mismatch, match="P1: expected 0, got 1"):
        async with attach(dut, bench("[timing]", '[pins]\np = "~p"\n[timing]')) as lcd:
            await lcd.power_on()


@cocotb.test()
async def the_tests_own_failure_is_not_hidden(dut):
    with pytest.raises(KeyError):
        async with attach(dut):
            raise KeyError


@cocotb.test()
async def an_unmet_expectation_fails(dut):
    with pytest.raises(pinstep.Mismatch, match="column 1, row 0: the test expects it on, but"):
        async with attach(dut) as lcd:
            await lcd.power_on()
            await lcd.play(script(DOT + 'show\nexpect dots 0 0 "##"'))


@cocotb.test()
async def a_second_script_goes_on_from_the_first(dut):
    async with attach(dut, clock="175 kHz") as lcd:
        await lcd.power_on()
        await lcd.play(script("duty 1/10"))
        before = lcd.coverage()
        await ClockCycles(dut.clk, 11)
        await lcd.play(script("block 0 1/10 0000000001\nports 0x9\nshow"))
        assert dut.p.value == 9
        assert lcd.picture().crop(0, 8, 2, 2).rows == ("..", "#.")
        assert before.percent < lcd.coverage().percent < 100


@cocotb.test()
async def a_script_that_cannot_be_played_moves_no_pin(dut):
    async with attach(dut) as lcd:
        await lcd.power_on()
        for text, reason in {
            "ports 0xF\nexpect pin p 0xF": r"case.stim:2: this step reads a pin",
            "ports 0xF\njump": r"case.stim:2:1",
            "bench clock 1 MHz\nports 0xF": 'attach with clock="1 MHz"',
        }.items():
            with pytest.raises(pinstep.PinstepError, match=reason):
                await lcd.play(script(text))
        assert dut.p.value == 0
        await lcd.play(script("ports 0x1"))


@cocotb.test()
async def a_bench_that_does_not_fit_is_refused(dut):
    for old, new, reason in (
        ('port = "clk"', 'port = "clock"', "has no port 'clock'"),
        ('port = "rst"', 'port = "reset"', r"other.toml:\d+.*has no port"),
    ):
        with pytest.raises(pinstep.PinstepError, match=reason):
            async with pinstep.attach(dut, bench(old, new)):
                pass


@cocotb.test()
async def must_fail_long_before_its_end(dut):
    async with attach(dut, bench("[timing]", '[pins]\np = "~p"\n[timing]')) as lcd:
        await lcd.power_on()
        await ClockCycles(dut.clk, 50_000)
        raise RuntimeError("the test ran to its end")


@cocotb.test()
async def must_fail_though_attached_in_the_background(dut):
    async def background():
        async with attach(dut, bench("[timing]", '[pins]\np = "~p"\n[timing]')) as lcd:
            await lcd.power_on()
            await Event().wait()

    cocotb.start_soon(background())
    await ClockCycles(dut.clk, 100)
