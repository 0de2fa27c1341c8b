/** The tests of the LC7981. */
@NullMarked
package dev.pinstep.scoreboards.lc7981;

import org.jspecify.annotations.NullMarked;
