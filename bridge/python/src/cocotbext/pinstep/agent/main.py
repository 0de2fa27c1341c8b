"""The cocotb test that answers the server's requests. Its settings are plus arguments:

+pinstep_ticks=N     the simulated time allowed for each step to settle; by default 1 us
+pinstep_hooks=FILE  the library that knows why the design stopped; empty for the simulator itself
"""

from __future__ import annotations

import ctypes
import fcntl
import os
import struct
import sys
import traceback
from typing import Any, Callable, NoReturn

import cocotb
from cocotb.triggers import ReadWrite
from cocotb.utils import get_sim_steps

from ..protocol import SIMULATOR_ROLE, Connection, Frame, ProtocolError, payload_limit, words_for
from .batch import Inputs, Outputs
from .board import Board
from .signals import DeclinedError, Signals

RUN = 0x0101
READ = 0x0102
WRITE = 0x0103
OUTPUTS = 0x0181
VALUE = 0x0182
WRITTEN = 0x0183
DECLINED = 0x0184
STOPPED = 0x0185

_FAILURE = 3


class _Session:
    def __init__(self, top: Any, connection: Connection, welcome: bytes) -> None:
        input_bits, output_bits, probed_bits = struct.unpack("<III", welcome)
        connection.limit = payload_limit(words_for(input_bits))
        ticks = int(cocotb.plusargs.get("pinstep_ticks", 0)) or get_sim_steps(1, "us")
        self._connection = connection
        self._inputs = Inputs(input_bits)
        self._outputs = Outputs(output_bits)
        self._board = Board(top, probed_bits, ticks)
        self._signals = Signals(
            getattr(top, "pinstep_board", top), four_state=cocotb.SIM_NAME != "Verilator"
        )
        self._stop_reason = _stop_reason()
        self._cycle = 0
        self._owes_reply = False

    async def serve(self) -> None:
        """Answer requests until the server hangs up or the design stops."""
        await self._board.power_on()
        while not self._stop_reason() and (request := self._connection.receive()):
            self._owes_reply = True
            reply = await self._answer(request)
            if not self._stop_reason():
                self._connection.send(*reply)
                self._owes_reply = False

    def end(self) -> None:
        """Stay until the server hangs up: closing with requests unread would lose the reply."""
        reason = self._stop_reason() or b"the simulator ended, as on $finish or $fatal"
        while self._owes_reply or self._connection.receive():
            self._connection.send(STOPPED, struct.pack("<Q", self._cycle) + reason)
            self._owes_reply = False
        self._connection.close()

    async def _answer(self, request: Frame) -> Frame:
        if request.opcode == RUN:
            return Frame(OUTPUTS, await self._run(request.payload))
        try:
            if request.opcode == READ:
                return Frame(VALUE, self._signals.read(request.text).encode())
            if request.opcode == WRITE:
                bits, _, name = request.text.partition(" ")
                self._signals.write(name, bits)
                await ReadWrite()
                return Frame(WRITTEN, b"")
        except DeclinedError as refusal:
            return Frame(DECLINED, str(refusal).encode())
        raise ProtocolError(f"the server sent the unknown opcode {request.opcode:#06x}")

    async def _run(self, payload: bytes) -> bytes:
        cycles, inputs = self._inputs.decode(payload)
        for cycle in range(cycles):
            sample = await self._board.cycle(inputs.get(cycle))
            if self._stop_reason():
                break
            self._outputs.record(cycle, sample)
            self._cycle += 1
        return self._outputs.take()


def _stop_reason() -> Callable[[], bytes]:
    """Return a function that says why the design has stopped, and is empty while it runs."""
    library = cocotb.plusargs.get("pinstep_hooks")
    if library is None:
        return bytes
    function = ctypes.PyDLL(str(library) or None).pinstep_stop_reason
    function.restype = ctypes.c_char_p
    return function


def _die_with_parent() -> None:
    """Standard input is a pipe that only the server holds open, so it closes however that dies."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    # The kernel then sends SIGIO, which ends a process. A thread could not do this: cocotb holds
    # Python's lock while the simulator is caught in a loop inside the clone.
    fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(pipe, fcntl.F_SETFL, os.O_ASYNC)


def _quit(reason: str) -> NoReturn:
    print(f"pinstep agent: {reason}", file=sys.stderr, flush=True)
    os._exit(_FAILURE)


@cocotb.test()
async def agent(top: Any) -> None:
    """Serve Pinstep. The verdict is the server's, not this test's."""
    try:
        _die_with_parent()
        connection = Connection.open(int(os.environ["PINSTEP_PORT"]))
        welcome = connection.greet(SIMULATOR_ROLE, os.environ["PINSTEP_TOKEN"])
        session = _Session(top, connection, welcome)
        await session.serve()
    except ProtocolError as error:
        _quit(str(error))
    except Exception:
        _quit(traceback.format_exc())
    finally:
        # Also reached when the simulator ends, and cocotb cancels the test.
        session.end()
