/** The back end for Icarus Verilog. */
@NullMarked
package dev.pinstep.sim.internal.backend.icarus;

import org.jspecify.annotations.NullMarked;
