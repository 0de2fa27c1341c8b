/** What the random traffic of all chips draws its choices from. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.random;

import org.jspecify.annotations.NullMarked;
