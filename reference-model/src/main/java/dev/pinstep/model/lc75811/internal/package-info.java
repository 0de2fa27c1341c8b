/** The implementation of the LC75811. */
@NullMarked
package dev.pinstep.model.lc75811.internal;

import org.jspecify.annotations.NullMarked;
