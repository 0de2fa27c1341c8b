/** The terms on which a run holds a clone to its model. */
@NullMarked
package dev.pinstep.scoreboards.internal.conditions;

import org.jspecify.annotations.NullMarked;
