package dev.pinstep.sim.internal.run;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Patterns for test names: {@code *} stands for any characters and {@code ?} for one. */
public final class TestNameGlobs {
  private TestNameGlobs() {}

  /** Tells whether a whole name matches a pattern. */
  public static boolean matches(String glob, String name) {
    if (StringUtils.containsNone(glob, "*?")) {
      return glob.equals(name);
    }
    StringBuilder regex = new StringBuilder();
    for (char c : glob.replaceAll("\\*+", "*").toCharArray()) {
      regex.append(c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(String.valueOf(c)));
    }
    return name.matches(regex.toString());
  }
}
