/** Finds out which planted faults a regression catches. */
@NullMarked
package dev.pinstep.sim.internal.mutate;

import org.jspecify.annotations.NullMarked;
