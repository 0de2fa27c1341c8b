"""The frames and the handshake of docs/protocol.md, on a blocking socket."""

from __future__ import annotations

import socket
import struct
from typing import NamedTuple

VERSION = 1
SIMULATOR_ROLE = 1

HELLO = 0x0001
WELCOME = 0x0002
REFUSED = 0x0003

MAX_TEXT_BYTES = 1 << 20
MAX_BATCH_CYCLES = 32768
TOKEN_BYTES = 32

#: A word of a vector takes a new value: the cycle within the batch, the word's index, the value.
CHANGE = struct.Struct("<HHQ")

_HEADER = struct.Struct("<IHH")
_GREETING = struct.Struct("<4sHH")
_CONNECT_SECONDS = 30.0


class ProtocolError(Exception):
    """The server cannot be reached, has refused us, or has broken the protocol."""


class Frame(NamedTuple):
    """One message."""

    opcode: int
    payload: bytes

    @property
    def text(self) -> str:
        """The payload, read as text."""
        return self.payload.decode(errors="replace")


def words_for(bits: int) -> int:
    """Return the number of 64-bit words in a vector."""
    return (bits + 63) // 64


def payload_limit(words: int) -> int:
    """Return the longest payload in a direction whose vector has this many words."""
    return max(MAX_TEXT_BYTES, 4 + MAX_BATCH_CYCLES * CHANGE.size * words)


class Connection:
    """A client's end of the socket. A frame longer than `limit` is an error."""

    def __init__(self, peer: socket.socket) -> None:
        self.limit = MAX_TEXT_BYTES
        self._socket = peer
        self._reader = peer.makefile("rb")

    @classmethod
    def open(cls, port: int, host: str = "127.0.0.1", timeout: float | None = None) -> Connection:
        """Connect. `timeout` bounds each later wait for the server, in seconds."""
        try:
            peer = socket.create_connection((host, port), _CONNECT_SECONDS)
        except OSError as error:
            raise ProtocolError(f"cannot connect to {host}:{port}: {error}") from error
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        peer.settimeout(timeout)
        return cls(peer)

    def greet(self, role: int, token: str) -> bytes:
        """Send HELLO, and return the payload of WELCOME."""
        secret = token.encode()
        if len(secret) != TOKEN_BYTES:
            raise ProtocolError(f"a token has {TOKEN_BYTES} characters, not {len(secret)}")
        self.send(HELLO, _GREETING.pack(b"PSTP", VERSION, role) + secret)
        answer = self.receive()
        if answer is None:
            raise ProtocolError("the server hung up")
        if answer.opcode == REFUSED:
            raise ProtocolError(f"the server refused: {answer.text}")
        if answer.opcode != WELCOME:
            raise ProtocolError("the server sent no WELCOME")
        return answer.payload

    def send(self, opcode: int, payload: bytes = b"") -> None:
        """Send a frame. If the server has gone it is dropped, and `receive` says so."""
        try:
            self._socket.sendall(_HEADER.pack(len(payload), opcode, 0) + payload)
        except ConnectionError:
            return
        except OSError as error:
            raise ProtocolError(f"cannot send to the server: {error}") from error

    def receive(self) -> Frame | None:
        """Wait for a frame. Return None once the server has hung up."""
        header = self._read(_HEADER.size)
        if header is None:
            return None
        length, opcode, reserved = _HEADER.unpack(header)
        if reserved != 0:
            raise ProtocolError("the server sent a malformed frame")
        if length > self.limit:
            raise ProtocolError(f"the server sent {length} bytes; the limit is {self.limit}")
        payload = self._read(length)
        return None if payload is None else Frame(opcode, payload)

    def close(self) -> None:
        """Hang up."""
        self._reader.close()
        self._socket.close()

    def _read(self, count: int) -> bytes | None:
        try:
            data = self._reader.read(count)
        except ConnectionError:
            return None
        except OSError as error:
            raise ProtocolError(f"no answer from the server: {error}") from error
        return data if len(data) == count else None
