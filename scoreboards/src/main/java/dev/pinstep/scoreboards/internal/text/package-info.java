/** Makes sense of the words that users type. */
@NullMarked
package dev.pinstep.scoreboards.internal.text;

import org.jspecify.annotations.NullMarked;
