/** The model and the host of the LC75810. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.lc75810.internal;

import org.jspecify.annotations.NullMarked;
