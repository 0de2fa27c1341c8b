/** Writes a first bench file for a clone, from the names of its ports and from short runs. */
@NullMarked
package dev.pinstep.sim.internal.init;

import org.jspecify.annotations.NullMarked;
