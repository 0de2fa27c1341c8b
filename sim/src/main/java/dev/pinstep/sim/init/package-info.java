/** Writes a first bench file for a clone, from the names of its ports and from short runs. */
@NullMarked
package dev.pinstep.sim.init;

import org.jspecify.annotations.NullMarked;
