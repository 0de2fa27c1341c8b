/** The implementation of the LC75878. */
@NullMarked
package dev.pinstep.model.lc75878.internal;

import org.jspecify.annotations.NullMarked;
