/** Joins the reports of shards into those of the whole run. */
@NullMarked
package dev.pinstep.cli.merge;

import org.jspecify.annotations.NullMarked;
