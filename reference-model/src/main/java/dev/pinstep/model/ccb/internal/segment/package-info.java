/** What the plain segment drivers share. */
@NullMarked
package dev.pinstep.model.ccb.internal.segment;

import org.jspecify.annotations.NullMarked;
