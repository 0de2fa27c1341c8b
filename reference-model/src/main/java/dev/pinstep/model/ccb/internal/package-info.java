/** What the datasheets of all CCB chips have in common. */
@NullMarked
package dev.pinstep.model.ccb.internal;

import org.jspecify.annotations.NullMarked;
