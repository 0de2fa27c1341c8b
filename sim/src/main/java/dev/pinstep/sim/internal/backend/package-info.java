/** What every simulator's back end builds on. */
@NullMarked
package dev.pinstep.sim.internal.backend;

import org.jspecify.annotations.NullMarked;
