/** What a capture says to a chip, and which rules it breaks. */
@NullMarked
package dev.pinstep.scoreboards.internal.decode;

import org.jspecify.annotations.NullMarked;
