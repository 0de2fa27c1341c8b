/** The messages of the wire protocol, whatever carries them. */
@NullMarked
package dev.pinstep.bridge.internal.protocol;

import org.jspecify.annotations.NullMarked;
