/** What every chip is made of: pins, time, a golden model, a host and the glass. */
@NullMarked
package dev.pinstep.model;

import org.jspecify.annotations.NullMarked;
