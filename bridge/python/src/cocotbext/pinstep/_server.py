"""Finds the `pinstep serve` of this cocotb run, and starts one if need be."""

from __future__ import annotations

import atexit
import functools
import os
import secrets
import subprocess
from typing import NamedTuple

from cocotbext.pinstep._session import PinstepError

_ANNOUNCEMENT = "PINSTEP_SERVER="
_SECONDS_TO_END = 10


class Address(NamedTuple):
    """Where a server listens, and what it wants to be shown."""

    host: str
    port: int
    token: str


def find() -> Address:
    """Return the server that the environment names, or else this process's own."""
    place = os.environ.get("PINSTEP_SERVER")
    if not place:
        return _own()
    token = os.environ.get("PINSTEP_TOKEN")
    if not token:
        raise PinstepError("PINSTEP_SERVER is set, so set PINSTEP_TOKEN to that server's token")
    return _parse(place, token)


def _parse(place: str, token: str) -> Address:
    host, _, port = place.rpartition(":")
    if not host or not port.isdecimal() or int(port) >= 1 << 16:
        raise PinstepError(f"PINSTEP_SERVER must be like 127.0.0.1:4000, not {place!r}")
    return Address(host.strip("[]"), int(port), token)


@functools.cache
def _own() -> Address:
    command = os.environ.get("PINSTEP") or "pinstep"
    token = secrets.token_hex(16)
    try:
        # The server ends with its standard input, and so with this process, however that ends.
        process = subprocess.Popen(
            [command, "serve", "--until-eof"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PINSTEP_TOKEN": token},
            text=True,
        )
    except OSError as error:
        raise PinstepError(
            f"cannot run {command} ({error.strerror}); put pinstep on the PATH, "
            "or set PINSTEP to its path"
        ) from None
    atexit.register(_end, process)
    assert process.stdout is not None
    with process.stdout as lines:
        for line in lines:
            if line.startswith(_ANNOUNCEMENT):
                return _parse(line[len(_ANNOUNCEMENT) :].strip(), token)
    raise PinstepError(f"`{command} serve` ended with status {process.wait()}; see its output")


def _end(process: subprocess.Popen[str]) -> None:
    assert process.stdin is not None
    process.stdin.close()
    try:
        process.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        process.kill()
