"""Pinstep for cocotb: golden models of display controllers, compared on every cycle."""

from cocotbext.pinstep._attach import Model, attach
from cocotbext.pinstep._results import Coverage, Mismatch, Picture
from cocotbext.pinstep._session import PinstepError
from cocotbext.pinstep.protocol import ProtocolError

__all__ = ["Coverage", "Mismatch", "Model", "Picture", "PinstepError", "ProtocolError", "attach"]
