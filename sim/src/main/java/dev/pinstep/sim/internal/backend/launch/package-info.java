/** Turns a back end's command line into a supervised simulation. */
@NullMarked
package dev.pinstep.sim.internal.backend.launch;

import org.jspecify.annotations.NullMarked;
