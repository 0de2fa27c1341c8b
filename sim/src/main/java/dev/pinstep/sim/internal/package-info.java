/** Small helpers for the packages of this module. */
@NullMarked
package dev.pinstep.sim.internal;

import org.jspecify.annotations.NullMarked;
