/** The multiplexed drive of a panel. */
@NullMarked
package dev.pinstep.model.ccb.internal.drive;

import org.jspecify.annotations.NullMarked;
