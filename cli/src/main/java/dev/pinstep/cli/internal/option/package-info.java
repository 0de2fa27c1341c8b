/** The options that several commands share. */
@NullMarked
package dev.pinstep.cli.internal.option;

import org.jspecify.annotations.NullMarked;
