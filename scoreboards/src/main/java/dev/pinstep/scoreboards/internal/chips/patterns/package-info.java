/** Test data that is the same on every run. */
@NullMarked
package dev.pinstep.scoreboards.internal.chips.patterns;

import org.jspecify.annotations.NullMarked;
