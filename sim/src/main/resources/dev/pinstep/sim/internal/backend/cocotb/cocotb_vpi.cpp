// Verilator's VPI, which cocotb's library calls. Compiled once and linked into every board.
#include "verilator_hooks.h"

#include <verilated.h>

// When cocotb ends the simulation, that is no $finish of the clone's for the hooks to report.
#define VL_FINISH_MT(...) Verilated::threadContextp()->gotFinish(true)
#include <verilated_vpi.cpp>
