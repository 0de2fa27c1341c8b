/** Compares a clone's outputs with the predicted ones. */
@NullMarked
package dev.pinstep.scoreboards.internal.check;

import org.jspecify.annotations.NullMarked;
