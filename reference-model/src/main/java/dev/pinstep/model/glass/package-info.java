/** The kinds of panel, which turn drive pins into frames. */
@NullMarked
package dev.pinstep.model.glass;

import org.jspecify.annotations.NullMarked;
