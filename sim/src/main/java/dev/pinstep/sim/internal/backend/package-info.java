/** Builds a board with Verilator or Icarus, caches the build, and runs it behind a link. */
@NullMarked
package dev.pinstep.sim.internal.backend;

import org.jspecify.annotations.NullMarked;
