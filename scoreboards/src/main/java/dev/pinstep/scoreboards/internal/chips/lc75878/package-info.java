/** The tests of the LC75878. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.lc75878;

import org.jspecify.annotations.NullMarked;
