"""How a cocotb run finds its `pinstep serve`."""

import pytest

from cocotbext.pinstep import PinstepError, _server


@pytest.fixture(autouse=True)
def no_server(monkeypatch):
    monkeypatch.delenv("PINSTEP_SERVER", raising=False)
    monkeypatch.delenv("PINSTEP_TOKEN", raising=False)
    _server._own.cache_clear()


def command(tmp_path, monkeypatch, body):
    file = tmp_path / "pin step"
    file.write_text(f"#!/bin/sh\n{body}\n")
    file.chmod(0o755)
    monkeypatch.setenv("PINSTEP", str(file))


def test_one_server_is_started_with_its_token_in_the_environment(tmp_path, monkeypatch):
    log = tmp_path / "log"
    command(tmp_path, monkeypatch, f'echo "$@" $PINSTEP_TOKEN >>{log}; echo PINSTEP_SERVER=[::1]:7')
    first = _server.find()
    assert _server.find() == first == ("::1", 7, first.token)
    assert log.read_text() == f"serve --until-eof {first.token}\n"


def test_a_server_that_does_not_start_is_an_error(tmp_path, monkeypatch):
    command(tmp_path, monkeypatch, "exit 2")
    with pytest.raises(PinstepError, match="ended with status 2"):
        _server.find()


def test_a_missing_command_names_the_mend(tmp_path, monkeypatch):
    monkeypatch.setenv("PINSTEP", str(tmp_path / "absent"))
    with pytest.raises(PinstepError, match="set PINSTEP to its path"):
        _server.find()


@pytest.mark.parametrize(
    ("place", "token", "message"),
    [("127.0.0.1:7", "", "set PINSTEP_TOKEN"), ("127.0.0.1", "t", "must be like")],
)
def test_joining_needs_an_address_and_a_token(monkeypatch, place, token, message):
    monkeypatch.setenv("PINSTEP_SERVER", place)
    monkeypatch.setenv("PINSTEP_TOKEN", token)
    with pytest.raises(PinstepError, match=message):
        _server.find()
