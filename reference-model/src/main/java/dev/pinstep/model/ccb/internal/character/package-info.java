/** What the character controllers share. */
@NullMarked
package dev.pinstep.model.ccb.internal.character;

import org.jspecify.annotations.NullMarked;
