/** Pictures of a panel, in files and in the terminal. */
@NullMarked
package dev.pinstep.scoreboards.picture;

import org.jspecify.annotations.NullMarked;
