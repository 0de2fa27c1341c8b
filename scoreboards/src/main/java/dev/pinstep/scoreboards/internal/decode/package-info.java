/** Tells what a capture says to a chip. */
@NullMarked
package dev.pinstep.scoreboards.internal.decode;

import org.jspecify.annotations.NullMarked;
