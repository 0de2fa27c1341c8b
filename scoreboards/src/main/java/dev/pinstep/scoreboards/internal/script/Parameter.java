package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Bits;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** An argument of a verb: which values it takes, and how a script writes them. */
final class Parameter {
  /** How the values of one type are read and written. */
  private record Form(
      String expected, Function<Line, @Nullable Object> reader, Function<Object, String> writer) {}

  private static final HexFormat BYTES = HexFormat.ofDelimiter(" ").withUpperCase();

  private final String name;
  private final Form form;
  private final long least;
  private final long most;

  private Parameter(String name, Form form, long least, long most) {
    this.name = name;
    this.form = form;
    this.least = least;
    this.most = most;
  }

  static Parameter of(String name, Class<?> type, @Nullable String low, @Nullable String high) {
    String from = Objects.requireNonNullElse(low, "0");
    String to = Objects.requireNonNullElse(high, Integer.toString(Integer.MAX_VALUE));
    return new Parameter(name, form(type, from, to), Long.decode(from), Long.decode(to));
  }

  private static Form form(Class<?> type, String low, String high) {
    if (type == int.class) {
      String format = low.startsWith("0x") ? "0x%0" + (low.length() - 2) + "X" : "%d";
      return new Form(
          "a number from " + low + " to " + high,
          Parameter::readInt,
          value -> String.format(Locale.ROOT, format, value));
    } else if (type == boolean.class) {
      return choice(List.of(true, false), value -> value.equals(true) ? "on" : "off");
    } else if (type.isEnum()) {
      return choice(
          List.of(type.getEnumConstants()),
          value -> value.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
    } else if (type == String.class) {
      return new Form("a text in quotes", Line::nextText, value -> Line.quote((String) value));
    } else if (type == Span.class) {
      return new Form("a time such as 2 frames or 10 us", Parameter::readSpan, Object::toString);
    } else if (type == Bits.class) {
      return new Form(
          "bits such as 0110, or - for none", Parameter::readBits, Parameter::printBits);
    } else if (type == byte[].class) {
      return new Form(
          "bytes in hexadecimal such as 4F 4B",
          Parameter::readBytes,
          value -> BYTES.formatHex((byte[]) value));
    } else if (type == Picture.class) {
      return new Form(
          "equally long rows of # . and ?, each in quotes",
          Parameter::readPicture,
          value -> '"' + String.join("\" \"", ((Picture) value).rows()) + '"');
    }
    throw new InputException("a step cannot have an argument of type " + type.getSimpleName());
  }

  private static Form choice(List<?> values, Function<Object, String> word) {
    return new Form(
        values.stream().map(word).collect(Collectors.joining(" or ")),
        line -> {
          String next = line.nextWord();
          return values.stream()
              .filter(value -> word.apply(value).equalsIgnoreCase(next))
              .findFirst()
              .orElse(null);
        },
        word);
  }

  /** Reads a number in decimal, or in hexadecimal as 0x4B or 4BH. Returns -1 if it is none. */
  private static long number(String word) {
    String plain = word.replace("_", "").toLowerCase(Locale.ROOT);
    if (plain.matches("\\d{1,18}")) {
      return Long.parseLong(plain);
    }
    boolean hex = plain.matches("0x\\p{XDigit}{1,15}|\\p{XDigit}{1,15}h");
    return hex ? Long.parseLong(plain.replaceAll("^0x|h$", ""), 16) : -1;
  }

  private static @Nullable Integer readInt(Line line) {
    long number = number(line.nextWord());
    return number < 0 || number > Integer.MAX_VALUE ? null : (int) number;
  }

  private static @Nullable Span readSpan(Line line) {
    String first = line.nextWord();
    String amount = first.replaceFirst("(?i)(?<=\\d)[mun]?s$", "");
    String word = amount.equals(first) ? line.nextWord() : first.substring(amount.length());
    for (Span.Unit unit : Span.Unit.values()) {
      boolean singular = word.length() > 2 && unit.name().equalsIgnoreCase(word + "s");
      if (number(amount) >= 0 && (singular || unit.name().equalsIgnoreCase(word))) {
        return new Span(number(amount), unit);
      }
    }
    return null;
  }

  private static @Nullable Bits readBits(Line line) {
    List<String> groups = line.nextWords("[01_]+");
    if (groups.isEmpty()) {
      return line.nextWord().equals("-") ? Bits.EMPTY : null;
    }
    return Bits.parse(String.join("", groups));
  }

  private static String printBits(Object bits) {
    return StringUtils.defaultIfEmpty(bits.toString().replaceAll("(.{8})(?=.)", "$1 "), "-");
  }

  private static byte[] readBytes(Line line) {
    String digits = String.join(" ", line.nextWords("(?i)(0x)?\\p{XDigit}{2}"));
    return BYTES.parseHex(digits.replaceAll("(?i)0x", ""));
  }

  private static @Nullable Picture readPicture(Line line) {
    List<String> rows = line.nextWords("\"[.#?]+\"").stream().map(Line::unquote).toList();
    return rows.stream().map(String::length).distinct().count() == 1 ? Picture.of(rows) : null;
  }

  boolean allows(Object value) {
    long size = least;
    if (value instanceof Integer number) {
      size = number;
    } else if (value instanceof byte[] bytes) {
      size = bytes.length;
    }
    return size >= least && size <= most;
  }

  /** Returns the allowed values that are simpler than one, the boldest first. */
  List<?> simpler(Object value) {
    return Simpler.than(value, least).filter(this::allows).toList();
  }

  String expected() {
    return name + " (" + form.expected + ")";
  }

  /** Reads a value, or returns null with the line marked. */
  @Nullable Object parse(Line line) {
    int start = line.position();
    Object value = form.reader.apply(line);
    if (value == null || !allows(value)) {
      line.expected(start, expected());
      return null;
    }
    return value;
  }

  String print(Object value) {
    return form.writer.apply(value);
  }
}
