/** The back end for Verilator. */
@NullMarked
package dev.pinstep.sim.internal.backend.verilator;

import org.jspecify.annotations.NullMarked;
