/** The chips that Pinstep knows, and their tests. */
@NullMarked
package dev.pinstep.scoreboards.internal.catalogue;

import org.jspecify.annotations.NullMarked;
