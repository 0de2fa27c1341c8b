package dev.pinstep.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method of a host API a step, and gives its words in a script.
 *
 * <p>Each {@code {name}} stands for the next argument, and {@code {name 6..8}} also bounds a number
 * or the length of bytes. Bounds written in hexadecimal make the number print that way. An argument
 * is an {@code int}, a {@code boolean} (on, off), an enum, a {@code String}, a {@link Span}, {@link
 * Bits}, a {@link Picture} or a {@code byte[]}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Says {
  /** Returns the step's words. */
  String value();
}
