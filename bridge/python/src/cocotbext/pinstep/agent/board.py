"""The steps of a cycle, in the same slots of time as the C++ agent's for Icarus.

Power-on has one slot, and each cycle five:

    0 probe falls | 1 in changes | 2 clk falls | 3 clk rises | 4 sample, probe rises | sample

A slot in which nothing happens costs no trigger.
"""

from __future__ import annotations

from typing import Any

from cocotb.handle import Immediate
from cocotb.triggers import Timer

# A deferred write would cost a second trigger, and nothing else happens in a write's slot.
_LOW = Immediate(0)
_HIGH = Immediate(1)


class Board:
    """The ports of `pinstep_board`."""

    def __init__(self, top: Any, probed_bits: int, slot_ticks: int) -> None:
        self._clk, self._probe, self._in, self._out = (
            top[name] for name in ("clk", "probe", "in", "out")
        )
        self._probed = probed_bits
        self._slots = {count: Timer(count * slot_ticks, "step") for count in (1, 2, 3)}

    async def power_on(self) -> None:
        """Let the design's initial blocks settle."""
        await self._slots[1]

    async def cycle(self, inputs: int | None) -> str:
        """Run a cycle, with new inputs or the old ones, and return the sample of `out`."""
        slots, probed = self._slots, self._probed
        if probed:
            self._probe.value = _LOW
        if inputs is not None:
            await slots[1]
            self._in.value = Immediate(inputs)
            await slots[1]
        elif probed:
            await slots[2]
        self._clk.value = _LOW
        await slots[3 if inputs is None and not probed else 1]
        self._clk.value = _HIGH
        if not probed:
            await slots[2]
            return str(self._out.value)
        await slots[1]
        before = str(self._out.value)
        self._probe.value = _HIGH
        await slots[1]
        return before[:-probed] + str(self._out.value)[-probed:]
