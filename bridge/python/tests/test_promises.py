"""What docs/compatibility.md promises of the package. A release may only add to this."""

import inspect

import pytest

from cocotbext import pinstep

MEMBERS = {
    "Coverage": {"covered", "missed", "percent"},
    "Mismatch": set(),
    "Model": {"check", "coverage", "picture", "play", "power_on"},
    "Picture": {"crop", "rows"},
    "PinstepError": set(),
    "ProtocolError": set(),
}


def test_the_package_exports_the_promised_names_and_no_others():
    assert set(pinstep.__all__) == {*MEMBERS, "attach"}


@pytest.mark.parametrize("name", MEMBERS)
def test_a_class_has_the_promised_members_and_no_others(name):
    own = vars(getattr(pinstep, name))
    names = {*own, *getattr(getattr(pinstep, name), "__dataclass_fields__", ())}
    assert {member for member in names if not member.startswith("_")} == MEMBERS[name]


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (pinstep.attach, ["dut", "bench", "name", "clock", "oscillator"]),
        (pinstep.Model.play, ["self", "script"]),
        (pinstep.Picture.crop, ["self", "x", "y", "width", "height"]),
    ],
)
def test_arguments_keep_their_names_and_order(function, arguments):
    assert list(inspect.signature(function).parameters) == arguments
