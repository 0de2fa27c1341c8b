/** Reads bench files. */
@NullMarked
package dev.pinstep.sim.internal.bench;

import org.jspecify.annotations.NullMarked;
