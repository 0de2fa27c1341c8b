/** The implementation of the LC7981. */
@NullMarked
package dev.pinstep.model.lc7981.internal;

import org.jspecify.annotations.NullMarked;
