/** The tests of the LC7981. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.lc7981;

import org.jspecify.annotations.NullMarked;
