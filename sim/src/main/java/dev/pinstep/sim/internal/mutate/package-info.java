/** Plants faults in a clone with Yosys, and finds out which of them a regression catches. */
@NullMarked
package dev.pinstep.sim.internal.mutate;

import org.jspecify.annotations.NullMarked;
