// Verilator's VCD writer. Compiled once and linked into the boards that write waves.
#include "verilator_hooks.h"

#include <verilated_vcd_c.cpp>
