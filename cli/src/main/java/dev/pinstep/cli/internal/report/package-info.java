/** Results, for people and for programs. */
@NullMarked
package dev.pinstep.cli.internal.report;

import org.jspecify.annotations.NullMarked;
