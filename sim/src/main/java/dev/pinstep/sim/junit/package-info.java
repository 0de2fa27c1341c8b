/** The JUnit 5 extension, which {@link dev.pinstep.sim.junit.OnBench} switches on. */
@NullMarked
package dev.pinstep.sim.junit;

import org.jspecify.annotations.NullMarked;
