/** Writes stimulus and expected outputs as files, with a Verilog test bench that checks them. */
@NullMarked
package dev.pinstep.sim.internal.vectors;

import org.jspecify.annotations.NullMarked;
