"""Reading and writing signals by name."""

from __future__ import annotations

import re
from collections.abc import Sized
from typing import Any

from cocotb.handle import HierarchyObject, Immediate, ValueObjectBase
from cocotb.types import Logic, LogicArray

_PART = re.compile(r"([^\[\]]+)((?:\[-?\d+\])*)")
_INTEGER_BITS = 32


class DeclinedError(Exception):
    """A request cannot be met, and the simulation goes on."""


class Signals:
    """The signals below a scope."""

    def __init__(self, scope: Any, *, four_state: bool) -> None:
        self._scope = scope
        self._four_state = four_state

    def read(self, name: str) -> str:
        """Return a signal's bits, leftmost first."""
        signal = self._find(name)
        value = signal.value
        if isinstance(value, int):
            width = len(signal) if isinstance(signal, Sized) else _INTEGER_BITS
            return format(value % (1 << width), f"0{width}b")
        return str(value).lower()

    def write(self, name: str, bits: str) -> None:
        """Give a signal a value, until the design next assigns it."""
        signal = self._find(name)
        width = len(self.read(name))
        if len(bits) != width:
            raise DeclinedError(f"{name} has {width} bits, not {len(bits)}")
        if signal.is_const:
            raise DeclinedError(f"{name} is a constant")
        integer = isinstance(signal.value, int)
        if bits.strip("01") and (integer or not self._four_state):
            raise DeclinedError(f"{name} has only two states here, and cannot hold {bits}")
        value = LogicArray(bits)
        try:
            signal.value = Immediate(value.to_signed() if integer else value)
        except ValueError as error:
            raise DeclinedError(f"cocotb cannot write {name}: {error}") from error

    def _find(self, name: str) -> Any:
        try:
            found = self._scope
            for part in name.split("."):
                found = _child(found, part)
            if isinstance(found, ValueObjectBase) and isinstance(
                found.value, (Logic, LogicArray, int)
            ):
                return found
        except (LookupError, TypeError):
            pass
        raise DeclinedError(f"there is no signal {name} below pinstep_board")


def _child(scope: Any, part: str) -> Any:
    match = _PART.fullmatch(part)
    if match is None or not isinstance(scope, HierarchyObject):
        raise KeyError(part)
    child: Any = scope[match[1]]
    for index in re.findall(r"-?\d+", match[2]):
        child = child[int(index)]
    return child
