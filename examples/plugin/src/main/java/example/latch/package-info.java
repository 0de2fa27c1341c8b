/** A chip from outside Pinstep: an 8-bit shift register with an output latch. */
@NullMarked
package example.latch;

import org.jspecify.annotations.NullMarked;
