/** The chips that Pinstep knows, and their tests. */
@NullMarked
package dev.pinstep.scoreboards;

import org.jspecify.annotations.NullMarked;
