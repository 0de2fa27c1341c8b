/** Writes a first bench file for a clone. */
@NullMarked
package dev.pinstep.sim.internal.init;

import org.jspecify.annotations.NullMarked;
