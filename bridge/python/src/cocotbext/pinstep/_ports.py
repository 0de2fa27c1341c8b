"""A design's ports, as the server numbers them: sampling them, and driving them."""

from __future__ import annotations

from typing import Any

from cocotb.handle import HierarchyObject
from cocotb.simtime import get_sim_time
from cocotb.triggers import ClockCycles, FallingEdge, ReadWrite, RisingEdge, Trigger

from cocotbext.pinstep._session import Batch, Change, PinstepError

AT_EDGE = 0
SETTLED = 1

_ROLES = {AT_EDGE: ("input", "both"), SETTLED: ("output", "both")}


def _find(dut: HierarchyObject, name: str) -> Any:
    for spelling in (name, f"\\{name} "):
        try:
            return dut[spelling]
        except KeyError:
            continue
    return None


class Ports:
    """The ports that a bench names, as far as the design has them."""

    def __init__(self, dut: HierarchyObject, fields: list[str]) -> None:
        """Take the reply to ATTACH: names and roles, the clock's first."""
        roles = dict(zip(fields[::2], fields[1::2]))
        found = {name: port for name in roles if (port := _find(dut, name)) is not None}
        if fields[0] not in found:
            raise PinstepError(
                f"{dut._path} has no port {fields[0]!r}, the bench's clock; "
                "attach to the instance of the bench's top module"
            )
        self._names = list(found)
        self._handles = list(found.values())
        self._clock = self._handles[0]
        self._rises = fields[1] == "rising"
        rise, fall = RisingEdge(self._clock), FallingEdge(self._clock)
        self.edge: Trigger = rise if self._rises else fall
        self._other_edge: Trigger = fall if self._rises else rise
        self._read = {
            phase: [(i, found[name]) for i, name in enumerate(found) if roles[name] in wanted]
            for phase, wanted in _ROLES.items()
        }
        self._sampled: dict[int, str] = {}
        self._written: dict[int, tuple[float, str]] = {}
        self._cycle_began: float | None = None

    def declaration(self) -> list[str]:
        """Return the fields of DECLARE."""
        fields = []
        for name, port in zip(self._names, self._handles):
            low = min(getattr(port, "left", 0), getattr(port, "right", 0))
            fields += [name, str(len(str(port.value))), str(low)]
        return fields

    def sample(self, phase: int) -> list[tuple[int, int, str]]:
        """Return the phase, the number and the letters of each port that has changed."""
        changes = []
        for number, port in self._read[phase]:
            letters = str(port.value)
            if letters != self._sampled.get(number):
                self._sampled[number] = letters
                changes.append((phase, number, letters))
        return changes

    def forget(self) -> None:
        """Make the next sample tell of every port."""
        self._sampled.clear()

    async def align(self) -> None:
        """Wait for the start of a cycle, unless the last batch driven has just ended."""
        if self._cycle_began != get_sim_time():
            await self._other_edge
            self._cycle_began = get_sim_time()

    async def drive(self, batch: Batch) -> None:
        """Drive a batch, from the start of one cycle to the start of another."""
        cycle = phase = 0
        for change in batch.changes():
            if change.cycle > cycle:
                await self._wait(change.cycle - cycle)
                cycle, phase = change.cycle, 0
            # The first wait applies what has been written, and the second lets it settle.
            for _ in range(2 * (change.phase - phase)):
                await ReadWrite()
            phase = change.phase
            self._write(change)
        await self._wait(batch.cycles - cycle)

    async def _wait(self, cycles: int) -> None:
        if cycles > 0:
            await ClockCycles(self._clock, cycles, rising=not self._rises)

    def ended_on_cycle(self) -> None:
        """Note that the present moment is the start of a cycle."""
        self._cycle_began = get_sim_time()

    def _write(self, change: Change) -> None:
        port = self._handles[change.port]
        now = get_sim_time()
        letters = change.letters
        if "-" in letters:
            # A write of this very moment cannot be read back yet.
            when, old = self._written.get(change.port, (None, ""))
            old = old if when == now else str(port.value)
            letters = "".join(kept if new == "-" else new for kept, new in zip(old, letters))
        self._written[change.port] = now, letters
        port.value = letters
