/** What the readers and writers of files share; not for users. */
@NullMarked
package dev.pinstep.scoreboards.internal.files;

import org.jspecify.annotations.NullMarked;
