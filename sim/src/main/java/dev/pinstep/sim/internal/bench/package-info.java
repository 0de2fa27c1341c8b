/** Bench files: what a clone is made of, how it is wired and how it is judged. */
@NullMarked
package dev.pinstep.sim.internal.bench;

import org.jspecify.annotations.NullMarked;
