/** Recorded waveforms as stimulus. */
@NullMarked
package dev.pinstep.scoreboards.internal.recording;

import org.jspecify.annotations.NullMarked;
