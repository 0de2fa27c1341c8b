/** Results, for people and for programs. */
@NullMarked
package dev.pinstep.cli.report;

import org.jspecify.annotations.NullMarked;
