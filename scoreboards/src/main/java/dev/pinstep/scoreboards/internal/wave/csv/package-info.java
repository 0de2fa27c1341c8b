/** Reads the CSV files that instruments export. */
@NullMarked
package dev.pinstep.scoreboards.internal.wave.csv;

import org.jspecify.annotations.NullMarked;
