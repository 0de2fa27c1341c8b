/** How a simulator fails. */
@NullMarked
package dev.pinstep.sim;

import org.jspecify.annotations.NullMarked;
