/** Carries the protocol to a board inside this process, with JNA. */
@NullMarked
package dev.pinstep.bridge.internal.jna;

import org.jspecify.annotations.NullMarked;
