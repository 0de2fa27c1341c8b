/** The tests that the CCB chips share. */
@NullMarked
package dev.pinstep.scoreboards.internal.ccb;

import org.jspecify.annotations.NullMarked;
