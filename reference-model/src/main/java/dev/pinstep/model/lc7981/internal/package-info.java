/** The model and the host of the LC7981. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.lc7981.internal;

import org.jspecify.annotations.NullMarked;
