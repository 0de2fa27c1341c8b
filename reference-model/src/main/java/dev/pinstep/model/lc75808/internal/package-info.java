/** The implementation of the LC75808. */
@NullMarked
package dev.pinstep.model.lc75808.internal;

import org.jspecify.annotations.NullMarked;
