/** Carries the protocol over a socket, with Netty. */
@NullMarked
package dev.pinstep.bridge.internal.socket;

import org.jspecify.annotations.NullMarked;
