/** The pinstep command. */
@NullMarked
package dev.pinstep.cli;

import org.jspecify.annotations.NullMarked;
