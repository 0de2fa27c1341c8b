package dev.pinstep.sim.internal.bench;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Turns a bench file's values into Verilog that can mean nothing else. */
final class Literals {
  /** What a sized literal looks like, right or wrong. */
  static final Pattern SIZED = Pattern.compile("(\\d{1,4})'[sS]?([bodhBODH])(\\w+)");

  static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w$]*");

  private Literals() {}

  static String name(String name, Value where) {
    if (!NAME.matcher(name).matches()) {
      throw where.place().refuse("\"" + name + "\" is no Verilog name; use letters, digits and _");
    }
    return name;
  }

  /** Returns the binary digits of a sized literal, if it is one and its value fits its size. */
  static Optional<String> digits(String literal) {
    Matcher match = SIZED.matcher(literal);
    if (!match.matches() || match.group(3).startsWith("_")) {
      return Optional.empty();
    }
    int width = Integer.parseInt(match.group(1));
    int radix =
        switch (match.group(2).toLowerCase(Locale.ROOT)) {
          case "b" -> 2;
          case "o" -> 8;
          case "d" -> 10;
          default -> 16;
        };
    try {
      String digits = new BigInteger(match.group(3).replace("_", ""), radix).toString(2);
      return Optional.of(StringUtils.leftPad(digits, width, '0'))
          .filter(padded -> padded.length() == width);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  static String parameter(Value value) {
    if (value.raw() instanceof Boolean flag) {
      return flag ? "1" : "0";
    } else if (value.raw() instanceof Long number) {
      return number == number.intValue() ? number.toString() : "64'sh" + Long.toHexString(number);
    } else if (value.raw() instanceof Double real && Double.isFinite(real)) {
      return real.toString();
    } else if (!(value.raw() instanceof String)) {
      throw value.expected("a number, a boolean or a string");
    }
    String text = oneLine(value);
    if (!SIZED.matcher(text).matches()) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\042").replace("`", "\\140") + '"';
    }
    if (digits(text).isEmpty()) {
      throw value.expected("a literal whose digits fit its base and size, such as \"8'hA5\"");
    }
    return text;
  }

  /** Returns a macro's text, or nothing if the macro is to stay undefined. */
  static Optional<String> define(Value value) {
    if (value.raw() instanceof Boolean flag) {
      return flag ? Optional.of("1") : Optional.empty();
    }
    return Optional.of(value.raw() instanceof String ? oneLine(value) : parameter(value));
  }

  static String oneLine(Value value) {
    if (value.text().chars().anyMatch(Character::isISOControl)) {
      throw value.refuse("must be one line, without control characters");
    }
    return value.text();
  }
}
