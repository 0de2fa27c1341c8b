/** The list of the back ends. */
@NullMarked
package dev.pinstep.sim.internal.simulators;

import org.jspecify.annotations.NullMarked;
