/** The generated Verilog around a clone, which makes it something with a chip's pins. */
@NullMarked
package dev.pinstep.sim.internal.board;

import org.jspecify.annotations.NullMarked;
