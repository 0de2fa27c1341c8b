/** Waveform files, read and written as streams. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave;

import org.jspecify.annotations.NullMarked;
