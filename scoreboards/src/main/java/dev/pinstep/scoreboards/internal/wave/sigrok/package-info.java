/** Reads the sessions of sigrok. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave.sigrok;

import org.jspecify.annotations.NullMarked;
