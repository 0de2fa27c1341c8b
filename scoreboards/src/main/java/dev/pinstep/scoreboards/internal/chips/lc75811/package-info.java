/** The tests of the LC75811. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.lc75811;

import org.jspecify.annotations.NullMarked;
