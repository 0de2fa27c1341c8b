/** The tests of the LC75808. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.lc75808;

import org.jspecify.annotations.NullMarked;
