/** Explains a failure from a replay of its stimulus. */
@NullMarked
package dev.pinstep.scoreboards.internal.explain;

import org.jspecify.annotations.NullMarked;
