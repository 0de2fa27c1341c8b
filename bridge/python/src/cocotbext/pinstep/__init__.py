"""Pinstep for cocotb: golden models of display controllers, compared on every cycle."""
