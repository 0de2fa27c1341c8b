/** Takes the free timing of a multiplexed drive from a clone's pins. */
@NullMarked
package dev.pinstep.model.ccb.internal.follow;

import org.jspecify.annotations.NullMarked;
