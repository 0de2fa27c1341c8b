/** Runs a golden model for the outputs that it expects. */
@NullMarked
package dev.pinstep.scoreboards.internal.predict;

import org.jspecify.annotations.NullMarked;
