/** Runs one test on one bench. */
@NullMarked
package dev.pinstep.sim.internal.run;

import org.jspecify.annotations.NullMarked;
