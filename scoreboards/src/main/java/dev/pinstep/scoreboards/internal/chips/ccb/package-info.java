/** The tests that the CCB chips share. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.ccb;

import org.jspecify.annotations.NullMarked;
