/** The generated Verilog that gives a clone the pins of a chip. */
@NullMarked
package dev.pinstep.sim.internal.board;

import org.jspecify.annotations.NullMarked;
