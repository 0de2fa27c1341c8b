/** Streams VCD files, in either direction. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave.vcd;

import org.jspecify.annotations.NullMarked;
