/** Waveform files, read and written as streams. */
@NullMarked
package dev.pinstep.scoreboards.wave;

import org.jspecify.annotations.NullMarked;
