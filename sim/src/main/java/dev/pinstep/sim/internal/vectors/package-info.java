/** Exports tests as vectors for a plain Verilog test bench. */
@NullMarked
package dev.pinstep.sim.internal.vectors;

import org.jspecify.annotations.NullMarked;
