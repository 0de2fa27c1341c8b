/** What a chip's tests are written with. */
@NullMarked
package dev.pinstep.scoreboards;

import org.jspecify.annotations.NullMarked;
