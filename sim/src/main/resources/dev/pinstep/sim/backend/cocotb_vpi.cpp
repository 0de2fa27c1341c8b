// Verilator's VPI, which cocotb's library calls. Compiled once and linked into every board.
#include "verilator_hooks.h"

#include <verilated_vpi.cpp>
