/** The sources of the C++ agent that runs inside a simulator. */
@NullMarked
package dev.pinstep.bridge.internal.agent;

import org.jspecify.annotations.NullMarked;
