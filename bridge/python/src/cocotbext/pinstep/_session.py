"""The test role of docs/protocol.md: one request at a time, and its reply."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from cocotbext.pinstep.protocol import Connection, Frame, ProtocolError

TEST_ROLE = 2

_DONE = 0x0281
_DRIVE = 0x0282
_DECLINED = 0x0283

_CYCLES = struct.Struct("<I")
_CHANGE = struct.Struct("<HHHH")
_LONGEST_REPLY = 1 << 26
_PATIENCE_SECONDS = 600.0


class PinstepError(Exception):
    """The bench, the design or a script does not fit, or the server does not start."""


class Request(IntEnum):
    """The opcodes of the requests."""

    ATTACH = 0x0201
    DECLARE = 0x0202
    SAMPLES = 0x0203
    PICTURE = 0x0205
    COVERAGE = 0x0206
    POWER_ON = 0x0207
    OSCILLATE = 0x0208
    PLAY = 0x0209
    MORE = 0x020A
    GRADE = 0x020B


class Change(NamedTuple):
    """A port's new value, with a letter for each bit, leftmost first."""

    cycle: int
    phase: int
    port: int
    letters: str

    def pack(self) -> bytes:
        """Return the change as it lies in a batch."""
        head = _CHANGE.pack(self.cycle, self.phase, self.port, len(self.letters))
        return head + self.letters.encode()


class Batch(NamedTuple):
    """Some cycles, and their packed changes in order of cycle and phase."""

    cycles: int
    packed: bytes

    def changes(self) -> Iterator[Change]:
        """Unpack the changes."""
        end = 0
        while end < len(self.packed):
            cycle, phase, port, width = _CHANGE.unpack_from(self.packed, end)
            end += _CHANGE.size + width
            yield Change(cycle, phase, port, self.packed[end - width : end].decode())


class Session:
    """A connection to `pinstep serve`, which keeps one model for it."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        connection.limit = _LONGEST_REPLY

    @classmethod
    def open(cls, host: str, port: int, token: str) -> Session:
        """Connect, and show the token."""
        connection = Connection.open(port, host, _PATIENCE_SECONDS)
        try:
            connection.greet(TEST_ROLE, token)
        except ProtocolError:
            connection.close()
            raise
        return cls(connection)

    def ask(self, request: Request, *fields: str) -> list[str]:
        """Make a request that is answered with fields of text."""
        text = self._call(request, "\0".join(fields).encode()).text
        return text.split("\0") if text else []

    def ask_to_drive(self, request: Request, text: str = "") -> Batch | None:
        """Make a request that is answered with a batch, unless nothing is left to drive."""
        reply = self._call(request, text.encode())
        if reply.opcode != _DRIVE:
            return None
        return Batch(_CYCLES.unpack_from(reply.payload)[0], reply.payload[_CYCLES.size :])

    def report(self, samples: Batch) -> bool:
        """Send samples, and tell whether the test has failed."""
        payload = _CYCLES.pack(samples.cycles) + samples.packed
        return self._call(Request.SAMPLES, payload).text == "failed"

    def close(self) -> None:
        """Hang up, which ends the model."""
        self._connection.close()

    def _call(self, request: Request, payload: bytes) -> Frame:
        self._connection.send(request, payload)
        reply = self._connection.receive()
        if reply is None:
            raise ProtocolError("pinstep serve has ended or hung up, so there is no verdict")
        if reply.opcode == _DECLINED:
            raise PinstepError(reply.text)
        if reply.opcode not in (_DONE, _DRIVE):
            raise ProtocolError(f"the server sent the opcode {reply.opcode:#06x}")
        return reply
