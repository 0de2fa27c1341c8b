/** Runs one test on one bench, and leaves its files in a folder. */
@NullMarked
package dev.pinstep.sim.internal.run;

import org.jspecify.annotations.NullMarked;
