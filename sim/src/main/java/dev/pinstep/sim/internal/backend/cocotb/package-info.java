/** The back end for a simulator under cocotb. */
@NullMarked
package dev.pinstep.sim.internal.backend.cocotb;

import org.jspecify.annotations.NullMarked;
