/** The LC75808, a segment driver with a key scanner. */
@NullMarked
package dev.pinstep.model.lc75808;

import org.jspecify.annotations.NullMarked;
