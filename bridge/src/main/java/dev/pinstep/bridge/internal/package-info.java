/** The protocol and its two transports, for the simulator back ends and not for users. */
@NullMarked
package dev.pinstep.bridge.internal;

import org.jspecify.annotations.NullMarked;
