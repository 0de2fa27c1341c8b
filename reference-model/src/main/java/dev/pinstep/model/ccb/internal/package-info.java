/** What the models and hosts of the CCB chips share. Not for use outside Pinstep. */
@NullMarked
package dev.pinstep.model.ccb.internal;

import org.jspecify.annotations.NullMarked;
