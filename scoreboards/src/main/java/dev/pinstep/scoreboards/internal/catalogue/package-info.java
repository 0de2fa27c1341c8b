/** The chips that Pinstep knows, each with its tests. */
@NullMarked
package dev.pinstep.scoreboards.internal.catalogue;

import org.jspecify.annotations.NullMarked;
