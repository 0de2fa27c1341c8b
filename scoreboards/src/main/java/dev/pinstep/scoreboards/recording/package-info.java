/** Recorded waveforms as stimulus. */
@NullMarked
package dev.pinstep.scoreboards.recording;

import org.jspecify.annotations.NullMarked;
