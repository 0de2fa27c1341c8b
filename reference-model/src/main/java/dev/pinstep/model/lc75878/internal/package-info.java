/** The model and the host of the LC75878. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.lc75878.internal;

import org.jspecify.annotations.NullMarked;
