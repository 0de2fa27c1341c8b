/** Presents what a command found. */
@NullMarked
package dev.pinstep.cli.internal.report;

import org.jspecify.annotations.NullMarked;
