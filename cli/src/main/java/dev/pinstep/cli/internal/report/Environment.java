package dev.pinstep.cli.internal.report;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Reads environment variables. One that is empty counts as unset, as a Makefile means it. */
public final class Environment {
  private static final Set<String> OFF = Set.of("0", "no", "n", "off", "false", "disable");

  private Environment() {}

  /** Returns a variable's value. */
  public static Optional<String> get(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(StringUtils::isNotBlank);
  }

  /** Tells whether a variable is set to anything but a way of saying no. */
  public static boolean isOn(String name) {
    return get(name).filter(value -> !OFF.contains(value.toLowerCase(Locale.ROOT))).isPresent();
  }
}
