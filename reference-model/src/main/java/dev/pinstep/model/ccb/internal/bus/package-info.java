/** The two ends of the CCB bus. */
@NullMarked
package dev.pinstep.model.ccb.internal.bus;

import org.jspecify.annotations.NullMarked;
