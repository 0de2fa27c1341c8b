/** The host APIs that the chips on Sanyo's three-wire bus, CCB, share. */
@NullMarked
package dev.pinstep.model.ccb;

import org.jspecify.annotations.NullMarked;
