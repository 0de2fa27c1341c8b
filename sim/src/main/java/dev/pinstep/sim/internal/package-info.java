/** What the packages of this module share, and users should not rely on. */
@NullMarked
package dev.pinstep.sim.internal;

import org.jspecify.annotations.NullMarked;
