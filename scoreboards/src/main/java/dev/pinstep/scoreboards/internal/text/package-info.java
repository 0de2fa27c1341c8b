/** Help with the wording of messages. */
@NullMarked
package dev.pinstep.scoreboards.internal.text;

import org.jspecify.annotations.NullMarked;
