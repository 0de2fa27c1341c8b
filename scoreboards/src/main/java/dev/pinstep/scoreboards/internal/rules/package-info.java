/** Holds a chip's inputs to the rules of its datasheet. */
@NullMarked
package dev.pinstep.scoreboards.internal.rules;

import org.jspecify.annotations.NullMarked;
