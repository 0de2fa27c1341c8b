/** The results as one self-contained page. */
@NullMarked
package dev.pinstep.cli.internal.report.html;

import org.jspecify.annotations.NullMarked;
