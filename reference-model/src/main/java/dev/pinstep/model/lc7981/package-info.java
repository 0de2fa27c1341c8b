/** The LC7981, a dot-matrix controller on a parallel bus. */
@NullMarked
package dev.pinstep.model.lc7981;

import org.jspecify.annotations.NullMarked;
