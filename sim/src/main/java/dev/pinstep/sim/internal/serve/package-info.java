/** Offers the scoreboards to tests that run elsewhere, such as cocotb's, over the bridge. */
@NullMarked
package dev.pinstep.sim.internal.serve;

import org.jspecify.annotations.NullMarked;
