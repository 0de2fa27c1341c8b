/** The LC75811, a controller for 12 characters. */
@NullMarked
package dev.pinstep.model.lc75811;

import org.jspecify.annotations.NullMarked;
