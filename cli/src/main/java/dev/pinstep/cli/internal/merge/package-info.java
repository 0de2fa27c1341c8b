/** Joins the reports of shards into those of the whole run. */
@NullMarked
package dev.pinstep.cli.internal.merge;

import org.jspecify.annotations.NullMarked;
