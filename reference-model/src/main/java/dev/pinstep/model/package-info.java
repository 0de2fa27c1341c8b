/** The interfaces that a chip implements, with the types that they use. */
@NullMarked
package dev.pinstep.model;

import org.jspecify.annotations.NullMarked;
