/** The formats in which a picture of a panel is shown or stored. */
@NullMarked
package dev.pinstep.scoreboards.internal.picture;

import org.jspecify.annotations.NullMarked;
