"""Attaches a golden model to the design of a running cocotb test."""

from __future__ import annotations

import logging
import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing

import cocotb
from cocotb.handle import HierarchyObject
from cocotb.task import Task
from cocotb.triggers import ReadOnly

from cocotbext.pinstep import _server
from cocotbext.pinstep._ports import AT_EDGE, SETTLED, Ports
from cocotbext.pinstep._results import Coverage, Mismatch, Picture
from cocotbext.pinstep._session import Batch, Change, PinstepError, Request, Session
from cocotbext.pinstep.protocol import MAX_TEXT_BYTES, ProtocolError

_BATCH_CYCLES = 4096
_BATCH_BYTES = MAX_TEXT_BYTES // 2

_log = logging.getLogger("cocotb.pinstep")


class Model:
    """A golden model that watches a design's ports. `attach` makes one."""

    def __init__(self, session: Session, ports: Ports) -> None:
        self._session = session
        self._ports = ports
        self._cycles = 0
        self._changes = bytearray()
        self._playing = False
        self._raised = False
        self._attached = True
        self._warned: set[str] = set()
        self._tasks: list[Task[None]] = [cocotb.start_soon(self._watch())]

    async def power_on(self) -> None:
        """Do as Pinstep's own board does: reset the clone, and keep its oscillator running.

        The clock must run. Cycles are then numbered as by `pinstep verify`.
        """
        await self._ports.align()
        self._flush()
        batch = self._session.ask_to_drive(Request.POWER_ON)
        self._ports.forget()
        self._tasks.append(cocotb.start_soon(self._oscillate()))
        await self._drive(batch)

    async def play(self, script: str | os.PathLike[str]) -> None:
        """Play a `.stim` script on the chip's inputs, and then `check`."""
        await self._ports.align()
        self._flush()
        await self._drive(self._session.ask_to_drive(Request.PLAY, os.path.abspath(script)))
        self.check()

    def check(self) -> None:
        """Judge all cycles so far, and raise `Mismatch` if they fail."""
        self._judge(is_last=False)

    def picture(self) -> Picture:
        """Return the last whole frame from the clone's pins."""
        self._flush()
        return Picture(tuple(self._session.ask(Request.PICTURE)))

    def coverage(self) -> Coverage:
        """Return the functional coverage so far."""
        self._flush()
        points = self._session.ask(Request.COVERAGE)
        covered, missed = (tuple(p[1:] for p in points if p[0] == sign) for sign in "+-")
        return Coverage(covered, missed)

    async def _watch(self) -> None:
        ports = self._ports
        while True:
            await ports.edge
            changes = ports.sample(AT_EDGE)
            await ReadOnly()
            for change in changes + ports.sample(SETTLED):
                self._changes += Change(self._cycles, *change).pack()
            self._cycles += 1
            is_full = self._cycles >= _BATCH_CYCLES or len(self._changes) >= _BATCH_BYTES
            # During a script the server ends it, and `play` raises in the caller's own task.
            if is_full and self._flush() and not self._playing and not self._raised:
                self.check()

    async def _oscillate(self) -> None:
        while batch := self._session.ask_to_drive(Request.OSCILLATE):
            await self._ports.drive(batch)

    async def _drive(self, batch: Batch | None) -> None:
        self._playing = True
        try:
            while batch:
                await self._ports.drive(batch)
                self._flush()
                batch = self._session.ask_to_drive(Request.MORE)
        finally:
            self._playing = False
        self._ports.ended_on_cycle()

    def _flush(self) -> bool:
        """Send the samples so far, and tell whether they have shown a failure."""
        if not self._attached:
            raise PinstepError("the model is no longer attached; ask inside the `async with`")
        samples = Batch(self._cycles, bytes(self._changes))
        self._cycles = 0
        self._changes.clear()
        return samples.cycles > 0 and self._session.report(samples)

    def _judge(self, *, is_last: bool) -> str:
        self._flush()
        status, text, *warnings = self._session.ask(Request.GRADE)
        for warning in warnings:
            if warning not in self._warned:
                self._warned.add(warning)
                _log.warning("%s", warning)
        # A transfer may yet come, and so may a mismatch, which says more than a skip.
        may_go_on = not is_last and status in ("idle", "skipped")
        if status != "passed" and not may_go_on:
            self._raised = True
            raise Mismatch(text)
        return text

    def _detach(self, cause: BaseException | None) -> None:
        """Give the verdict, without hiding a failure that is on its way already."""
        watcher = self._tasks[0]
        watcher_raised = watcher.done() and not watcher.cancelled()
        reported = isinstance(cause, Mismatch) or (cause is not None and watcher_raised)
        for task in self._tasks:
            task.cancel()
        try:
            if not reported:
                _log.info("%s", self._judge(is_last=True))
        except (Mismatch, PinstepError, ProtocolError) as failure:
            # Of an exception from a cancelled task, cocotb shows only the type.
            if cause is not None and str(failure) != str(cause):
                _log.error("%s", failure)
            if not isinstance(cause, Exception):
                raise failure from None
        finally:
            self._attached = False


@asynccontextmanager
async def attach(
    dut: HierarchyObject,
    bench: str | os.PathLike[str],
    *,
    name: str = "cocotb",
    clock: str = "",
    oscillator: str = "",
) -> AsyncIterator[Model]:
    """Compare a design with its chip's golden model, for the length of an `async with`.

    Enter it before the design's reset. A mismatch raises `Mismatch`, at the latest on leaving.

    Args:
        dut: The instance of the bench's top module.
        bench: A bench file, or a chip's name for its bundled clone.
        name: What the run is called, in messages and as a folder of results.
        clock: The frequency that the clock stands for, such as "2 MHz", if not the bench's.
        oscillator: The same for the chip's oscillator.
    """
    is_chip = isinstance(bench, str) and bench.isalnum() and not os.path.exists(bench)
    place = os.fspath(bench) if is_chip else os.path.abspath(bench)
    with closing(Session.open(*_server.find())) as session:
        ports = Ports(dut, session.ask(Request.ATTACH, place, name, clock, oscillator))
        session.ask(Request.DECLARE, *ports.declaration())
        model = Model(session, ports)
        try:
            yield model
        except BaseException as cause:
            model._detach(cause)
            raise
        model._detach(None)
