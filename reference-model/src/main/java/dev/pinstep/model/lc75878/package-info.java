/** The LC75878, a segment driver for up to 730 dots. */
@NullMarked
package dev.pinstep.model.lc75878;

import org.jspecify.annotations.NullMarked;
