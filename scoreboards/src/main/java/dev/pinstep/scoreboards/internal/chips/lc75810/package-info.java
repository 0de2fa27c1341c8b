/** The tests of the LC75810. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.lc75810;

import org.jspecify.annotations.NullMarked;
