/** Reads what users type, and helps with their slips. */
@NullMarked
package dev.pinstep.scoreboards.internal.text;

import org.jspecify.annotations.NullMarked;
