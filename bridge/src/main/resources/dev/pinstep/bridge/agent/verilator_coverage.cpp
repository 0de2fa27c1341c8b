// Verilator's coverage writer. Compiled once and linked into the boards that count coverage.
#include "verilator_hooks.h"

#include <verilated_cov.cpp>
