/** The base of every CCB chip, which joins its bus to its drive. */
@NullMarked
package dev.pinstep.model.ccb.internal.base;

import org.jspecify.annotations.NullMarked;
