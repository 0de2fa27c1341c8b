/** Stimulus as data: steps, which a script writes as text. */
@NullMarked
package dev.pinstep.scoreboards.internal.script;

import org.jspecify.annotations.NullMarked;
