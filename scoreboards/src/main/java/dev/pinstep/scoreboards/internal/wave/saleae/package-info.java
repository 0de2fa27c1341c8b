/** Reads the captures of Saleae Logic 2. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave.saleae;

import org.jspecify.annotations.NullMarked;
