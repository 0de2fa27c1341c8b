/** What the readers of all waveform formats share. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave;

import org.jspecify.annotations.NullMarked;
