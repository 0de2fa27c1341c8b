"""The simulator role's vectors, against the bytes that docs/protocol.md gives."""

import pytest

from cocotbext.pinstep.agent.batch import Inputs, Outputs
from cocotbext.pinstep.protocol import ProtocolError


def test_a_run_gives_its_length_and_the_inputs_of_each_change():
    run = bytes.fromhex("64000000  0200 0000 5a00000000000000")
    assert Inputs(8).decode(run) == (100, {2: 0x5A})


def test_a_word_that_is_not_sent_keeps_its_value_from_the_last_batch():
    inputs = Inputs(72)
    inputs.decode(bytes.fromhex("01000000  0000 0100 ff00000000000000"))
    run = bytes.fromhex("01000000  0000 0000 0100000000000000")
    assert inputs.decode(run) == (1, {0: (0xFF << 64) | 1})


@pytest.mark.parametrize(
    "run",
    [
        "",
        "00000000",
        "01800000",
        "01000000  0000",
        "01000000  0100 0000 0000000000000000",
        "01000000  0000 0100 0000000000000000",
        "09000000  0200 0000 0100000000000000  0100 0000 0000000000000000",
    ],
)
def test_a_malformed_run_is_an_error(run):
    with pytest.raises(ProtocolError, match="a RUN"):
        Inputs(8).decode(bytes.fromhex(run))


@pytest.mark.parametrize("sample", ["XZ000001", "UZLLLLLH", "WZ000001", "-Z000001"])
def test_outputs_are_sent_as_values_and_unknown_masks_when_they_change(sample):
    outputs = Outputs(8)
    for cycle in range(100):
        outputs.record(cycle, sample if cycle >= 3 else "00000000")
    assert outputs.take() == bytes.fromhex("0300 0000 8100000000000000 0300 0100 c000000000000000")
    outputs.record(0, sample)
    assert outputs.take() == b""
