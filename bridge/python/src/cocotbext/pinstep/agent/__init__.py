"""The simulator's end of the bridge as a cocotb test, for `pinstep verify --sim cocotb:SIM`."""
