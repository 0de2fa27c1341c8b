/** The model and the host of the LC75808. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.lc75808.internal;

import org.jspecify.annotations.NullMarked;
