/** Pictures of a panel, in files and in the terminal. */
@NullMarked
package dev.pinstep.scoreboards.internal.picture;

import org.jspecify.annotations.NullMarked;
