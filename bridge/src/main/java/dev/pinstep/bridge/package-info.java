/** Carries vectors of four-state bits to a simulator, over a socket or in process. */
@NullMarked
package dev.pinstep.bridge;

import org.jspecify.annotations.NullMarked;
