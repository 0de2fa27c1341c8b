/** Spreads a run's jobs over threads. */
@NullMarked
package dev.pinstep.cli.internal.schedule;

import org.jspecify.annotations.NullMarked;
