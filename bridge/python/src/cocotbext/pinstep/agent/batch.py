"""The simulator role's vectors: changes of the inputs in, changes of the outputs out."""

from __future__ import annotations

import struct

from ..protocol import CHANGE, MAX_BATCH_CYCLES, ProtocolError, words_for

_CYCLES = struct.Struct("<I")
_WORD = (1 << 64) - 1

# A weak level counts as its strong one, and U, W and - count as X.
_VALUES = str.maketrans("01LHZXUW-", "010101111")
_UNKNOWNS = str.maketrans("01LHZXUW-", "000011111")


class Inputs:
    """The input vector, kept from batch to batch."""

    def __init__(self, bits: int) -> None:
        self._bits = bits
        self._value = 0

    def decode(self, run: bytes) -> tuple[int, dict[int, int]]:
        """Return a RUN's length in cycles, and the whole vector for each cycle that changes it."""
        if len(run) % CHANGE.size != _CYCLES.size:
            raise ProtocolError(f"a RUN cannot have {len(run)} bytes")
        (cycles,) = _CYCLES.unpack_from(run)
        if not 1 <= cycles <= MAX_BATCH_CYCLES:
            raise ProtocolError(f"a RUN has 1 to {MAX_BATCH_CYCLES} cycles, not {cycles}")
        vectors = {}
        earliest = 0
        for cycle, word, value in CHANGE.iter_unpack(run[_CYCLES.size :]):
            shift = 64 * word
            if not earliest <= cycle < cycles or word >= words_for(self._bits):
                raise ProtocolError(f"a RUN cannot change word {word} in cycle {cycle}")
            self._value = (self._value & ~(_WORD << shift)) | (value << shift)
            vectors[cycle] = self._value
            earliest = cycle
        return cycles, vectors


class Outputs:
    """The output vector as the server holds it, and the changes that it has yet to be sent."""

    def __init__(self, bits: int) -> None:
        self._words = words_for(bits)
        self._sample = ""
        self._vector = 0
        self._changes = bytearray()

    def record(self, cycle: int, sample: str) -> None:
        """Note a cycle's sample, given as cocotb's characters with the leftmost bit first."""
        if sample == self._sample:
            return
        self._sample = sample
        unknowns = int(sample.translate(_UNKNOWNS), 2)
        vector = (unknowns << (64 * self._words)) | int(sample.translate(_VALUES), 2)
        changed = vector ^ self._vector
        self._vector = vector
        for word in range(words_for(changed.bit_length())):
            if (changed >> (64 * word)) & _WORD:
                self._changes += CHANGE.pack(cycle, word, (vector >> (64 * word)) & _WORD)

    def take(self) -> bytes:
        """Return the payload of OUTPUTS, and start the next."""
        changes = bytes(self._changes)
        self._changes.clear()
        return changes
