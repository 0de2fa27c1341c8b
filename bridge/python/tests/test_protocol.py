"""The framing and the handshake, against the bytes that docs/protocol.md gives."""

import socket

import pytest

from cocotbext.pinstep.protocol import Connection, Frame, ProtocolError

TOKEN = "0123456789abcdef" * 2


@pytest.fixture
def ends():
    near, server = socket.socketpair()
    client = Connection(near)
    yield client, server
    client.close()
    server.close()


def test_hello_carries_the_version_the_role_and_the_token(ends):
    client, server = ends
    server.sendall(bytes.fromhex("02000000 0200 0000 abcd"))
    assert client.greet(1, TOKEN) == b"\xab\xcd"
    assert server.recv(99) == bytes.fromhex("28000000 0100 0000") + b"PSTP\1\0\1\0" + TOKEN.encode()


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("02000000 0300 0000 6e6f", "the server refused: no"),
        ("00000000 0101 0000", "no WELCOME"),
        ("00000000 0200 0100", "malformed"),
        ("01001000 0200 0000", "1048577 bytes; the limit is 1048576"),
        ("02000000 0200 0000 ab", "hung up"),
    ],
)
def test_any_answer_but_welcome_is_an_error(ends, answer, message):
    client, server = ends
    server.sendall(bytes.fromhex(answer))
    server.shutdown(socket.SHUT_WR)
    with pytest.raises(ProtocolError, match=message):
        client.greet(1, TOKEN)


def test_a_short_token_is_an_error(ends):
    with pytest.raises(ProtocolError, match="32 characters, not 3"):
        ends[0].greet(1, "abc")


def test_frames_sent_before_a_hang_up_still_arrive(ends):
    client, server = ends
    server.sendall(bytes.fromhex("01000000 0201 0000 61  00000000 0301 0000"))
    server.close()
    client.send(0x0183)
    assert [client.receive() for _ in range(3)] == [Frame(0x102, b"a"), Frame(0x103, b""), None]
