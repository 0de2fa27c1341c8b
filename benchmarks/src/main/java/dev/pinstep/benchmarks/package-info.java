/** Measures checked co-simulation against the simulator alone. */
@NullMarked
package dev.pinstep.benchmarks;

import org.jspecify.annotations.NullMarked;
