/** The subcommands, one class each. */
@NullMarked
package dev.pinstep.cli.internal.command;

import org.jspecify.annotations.NullMarked;
