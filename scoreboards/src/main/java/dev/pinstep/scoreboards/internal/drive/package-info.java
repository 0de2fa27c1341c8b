/** Turns stimulus into the inputs of each cycle. */
@NullMarked
package dev.pinstep.scoreboards.internal.drive;

import org.jspecify.annotations.NullMarked;
