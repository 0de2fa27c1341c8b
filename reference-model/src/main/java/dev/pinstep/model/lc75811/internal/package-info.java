/** The model and the host of the LC75811. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.lc75811.internal;

import org.jspecify.annotations.NullMarked;
