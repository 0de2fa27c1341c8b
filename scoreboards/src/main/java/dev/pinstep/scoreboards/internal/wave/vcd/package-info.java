/** Streams value changes in the VCD format. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave.vcd;

import org.jspecify.annotations.NullMarked;
