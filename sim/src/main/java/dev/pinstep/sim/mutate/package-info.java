/** Plants faults in a clone with Yosys, and finds out which of them a regression catches. */
@NullMarked
package dev.pinstep.sim.mutate;

import org.jspecify.annotations.NullMarked;
