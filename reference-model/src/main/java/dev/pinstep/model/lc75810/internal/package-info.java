/** The implementation of the LC75810. */
@NullMarked
package dev.pinstep.model.lc75810.internal;

import org.jspecify.annotations.NullMarked;
