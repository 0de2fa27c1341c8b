/** What the followers of all chips learn from a clone. */
@NullMarked
package dev.pinstep.model.internal.follow;

import org.jspecify.annotations.NullMarked;
