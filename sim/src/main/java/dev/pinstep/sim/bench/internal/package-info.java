/** What a bench tells the board; not for users. */
@NullMarked
package dev.pinstep.sim.bench.internal;

import org.jspecify.annotations.NullMarked;
