/** The tests of the LC75811. */
@NullMarked
package dev.pinstep.scoreboards.internal.lc75811;

import org.jspecify.annotations.NullMarked;
