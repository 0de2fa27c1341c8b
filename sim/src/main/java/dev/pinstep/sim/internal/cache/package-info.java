/** Keeps the results of builds, to be found by their content. */
@NullMarked
package dev.pinstep.sim.internal.cache;

import org.jspecify.annotations.NullMarked;
