/** Opens a waveform file with the reader that its content calls for. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave.formats;

import org.jspecify.annotations.NullMarked;
