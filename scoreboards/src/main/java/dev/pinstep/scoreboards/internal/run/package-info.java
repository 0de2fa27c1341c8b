/** Joins the stages of a test bench into one run. */
@NullMarked
package dev.pinstep.scoreboards.internal.run;

import org.jspecify.annotations.NullMarked;
