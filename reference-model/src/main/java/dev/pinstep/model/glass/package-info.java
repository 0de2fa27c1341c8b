/** The two kinds of panel: multiplexed segments, and a raster fed through shift registers. */
@NullMarked
package dev.pinstep.model.glass;

import org.jspecify.annotations.NullMarked;
