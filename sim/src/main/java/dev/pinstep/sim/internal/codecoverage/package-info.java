/** Gathers Verilator's code coverage of a clone. */
@NullMarked
package dev.pinstep.sim.internal.codecoverage;

import org.jspecify.annotations.NullMarked;
