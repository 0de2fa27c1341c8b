/** Cuts the stimulus of a failed test down to a few steps that still fail in the same way. */
@NullMarked
package dev.pinstep.scoreboards.internal.shrink;

import org.jspecify.annotations.NullMarked;
