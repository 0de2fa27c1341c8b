/** Safe access to the files that users name. */
@NullMarked
package dev.pinstep.scoreboards.internal.files;

import org.jspecify.annotations.NullMarked;
