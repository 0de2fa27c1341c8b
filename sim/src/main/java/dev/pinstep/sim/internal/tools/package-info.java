/** Finds the outside programs that Pinstep runs. */
@NullMarked
package dev.pinstep.sim.internal.tools;

import org.jspecify.annotations.NullMarked;
