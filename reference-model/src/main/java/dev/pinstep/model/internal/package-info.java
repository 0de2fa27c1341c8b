/** Help with the wording of every module's messages. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.internal;

import org.jspecify.annotations.NullMarked;
