/** Runs stimulus on a model and on something with pins, and compares the two. */
@NullMarked
package dev.pinstep.scoreboards.internal.run;

import org.jspecify.annotations.NullMarked;
