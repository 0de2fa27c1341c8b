/** The LC75810, a controller for 16 characters with smooth scrolling. */
@NullMarked
package dev.pinstep.model.lc75810;

import org.jspecify.annotations.NullMarked;
