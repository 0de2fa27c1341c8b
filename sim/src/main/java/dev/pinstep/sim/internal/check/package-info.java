/** Judges the pins of a clone or a chip that someone else drives, live or from a waveform. */
@NullMarked
package dev.pinstep.sim.internal.check;

import org.jspecify.annotations.NullMarked;
