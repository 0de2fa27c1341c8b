/** Reads, merges and reports Verilator's line and toggle coverage of a clone. */
@NullMarked
package dev.pinstep.sim.internal.codecoverage;

import org.jspecify.annotations.NullMarked;
