/** Stimulus as data: steps that can be played, printed and read back. */
@NullMarked
package dev.pinstep.scoreboards.internal.script;

import org.jspecify.annotations.NullMarked;
