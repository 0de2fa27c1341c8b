/** Describes how a clone's ports meet the chip's pins. */
@NullMarked
package dev.pinstep.sim.internal.portmap;

import org.jspecify.annotations.NullMarked;
