package dev.pinstep.scoreboards.internal.wave;

import org.apache.commons.lang3.StringUtils;

/** Pieces of a file's text, as messages show them. */
public final class Excerpts {
  private Excerpts() {}

  /** Makes text from the file fit for a message: short, and harmless in a terminal. */
  public static String quote(String text) {
    return '"' + StringUtils.abbreviate(text, 40).replaceAll("\\p{C}", "?") + '"';
  }
}
