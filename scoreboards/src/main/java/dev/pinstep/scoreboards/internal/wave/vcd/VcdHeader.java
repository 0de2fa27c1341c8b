package dev.pinstep.scoreboards.internal.wave.vcd;

import static dev.pinstep.scoreboards.internal.wave.Excerpts.quote;

import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Signal.Kind;
import dev.pinstep.scoreboards.internal.wave.Signal.Range;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The declarations at the head of a VCD file. */
final class VcdHeader {
  static final int MAX_SIGNALS = 1_000_000;
  static final int MAX_DEPTH = 256;
  static final int MAX_WIDTH = 1 << 20;
  static final long MAX_TOTAL_BITS = 1 << 28;

  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Pattern TIMESCALE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?([fpnum]?s)");
  private static final Pattern RANGE =
      Pattern.compile("\\[ ?(-?\\d{1,9})(?: ?: ?(-?\\d{1,9}))? ?]");
  private static final String DUMP_LESS = "; dump only the signals that you need";

  private final Tokens tokens;
  private final VcdIdentifiers codes = new VcdIdentifiers();
  private final List<Signal> signals = new ArrayList<>();
  private final Deque<String> outerScopes = new ArrayDeque<>();
  private String scope = "";
  private long femtosecondsPerTick;
  private long totalBits;
  private Optional<SampleRate> rate = Optional.empty();

  /** Reads the declarations, and leaves the tokens at the first word that is none. */
  VcdHeader(Tokens tokens) {
    this.tokens = tokens;
    if (!tokens.next()) {
      throw tokens.refuse("the file is empty; save the waveform again");
    }
    // A tool that writes to its console leaves lines of its own above the first keyword.
    while (tokens.first() != '$') {
      next();
    }
    while (declaration()) {
      next();
    }
    if (signals.isEmpty()) {
      throw tokens.refuse("the file declares no signal; dump some, as with $dumpvars");
    }
  }

  List<Signal> signals() {
    return List.copyOf(signals);
  }

  VcdIdentifiers codes() {
    return codes;
  }

  /** Returns the time scale, or 0 if the file gives none. */
  long femtosecondsPerTick() {
    return femtosecondsPerTick;
  }

  /** Returns the rate of the logic analyser that wrote the file, if it says. */
  Optional<SampleRate> rate() {
    return rate;
  }

  private boolean declaration() {
    String keyword = tokens.text();
    // Migen writes no $enddefinitions.
    if (keyword.equals("$enddefinitions") || keyword.equals("$dumpvars") || tokens.first() == '#') {
      return false;
    }
    switch (keyword) {
      case "$timescale" -> timescale(rest());
      case "$scope" -> enter(StringUtils.substringAfter(rest(), ' '));
      case "$upscope" -> scope = outerScopes.isEmpty() ? "" : outerScopes.pop();
      case "$var" -> variable();
      case "$comment" -> comment();
      case "$end" -> {}
      default -> skipSection(keyword);
    }
    return true;
  }

  private void skipSection(String keyword) {
    if (!keyword.startsWith("$")) {
      throw tokens.refuse(
          "expected a keyword such as $var, but found " + quote(keyword) + "; mend or remove it");
    }
    String word = keyword;
    while (!word.equals("$end")) {
      word = next();
    }
  }

  /** Finds the rate in sigrok's "Acquisition with 4/4 channels at 10 MHz". */
  private void comment() {
    String lastWords = "";
    for (String word = next(); !word.equals("$end"); word = next()) {
      lastWords = StringUtils.right(lastWords + " " + word, 60);
    }
    if (lastWords.contains(" channels at ")) {
      rate = SampleRate.parse(StringUtils.substringAfterLast(lastWords, " channels at "));
    }
  }

  private void timescale(String text) {
    Matcher parts = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
    BigDecimal scale =
        parts.matches()
            ? new BigDecimal(parts.group(1)).movePointRight(3 * UNITS.indexOf(parts.group(2)))
            : BigDecimal.ZERO;
    if (scale.compareTo(BigDecimal.ONE) < 0 || scale.toBigInteger().bitLength() >= Long.SIZE) {
      throw tokens.refuse(quote(text) + " is not a time scale; write one such as 1 ns or 10 ps");
    }
    femtosecondsPerTick = scale.longValue();
  }

  private void enter(String name) {
    if (outerScopes.size() == MAX_DEPTH) {
      throw tokens.refuse("scopes nest deeper than the limit of " + MAX_DEPTH + DUMP_LESS);
    }
    outerScopes.push(scope);
    scope =
        scope.isEmpty() || name.isEmpty() ? scope + unescape(name) : scope + "." + unescape(name);
    checkName(scope.length());
  }

  private void variable() {
    Kind kind =
        switch (next()) {
          case "real", "realtime", "shortreal", "real_parameter" -> Kind.REAL;
          case "string" -> Kind.TEXT;
          default -> Kind.LOGIC;
        };
    int declaredWidth = width(next());
    int width = kind == Kind.LOGIC ? Math.max(declaredWidth, 1) : Long.SIZE;
    checkName(next().length());
    int channel = codes.add(tokens);
    String reference = rest();
    totalBits += width;
    if (reference.isEmpty() || reference.contains("$var ")) {
      throw tokens.refuse("a $var is incomplete; write it as in: $var wire 1 ! clk $end");
    } else if (signals.size() == MAX_SIGNALS) {
      throw tokens.refuse("there are more signals than the limit of " + MAX_SIGNALS + DUMP_LESS);
    } else if (totalBits > MAX_TOTAL_BITS) {
      throw tokens.refuse(
          "the signals have more bits than the limit of " + MAX_TOTAL_BITS + DUMP_LESS);
    }
    int bracket = reference.lastIndexOf('[');
    Optional<Range> range =
        bracket > 0 ? range(reference.substring(bracket), width) : Optional.empty();
    String name = range.isPresent() ? reference.substring(0, bracket).strip() : reference;
    signals.add(new Signal(scope, unescape(name), width, range, kind, channel));
  }

  private int width(String text) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > MAX_WIDTH) {
      throw tokens.refuse(
          quote(text)
              + " is not a width up to the limit of "
              + MAX_WIDTH
              + " bits; mend or remove this $var");
    }
    return Integer.parseInt(text);
  }

  /** Brackets that do not span the width are an array's index, and so part of the name. */
  private static Optional<Range> range(String brackets, int width) {
    Matcher bounds = RANGE.matcher(brackets);
    if (!bounds.matches()) {
      return Optional.empty();
    }
    int left = Integer.parseInt(bounds.group(1));
    int right = bounds.group(2) == null ? left : Integer.parseInt(bounds.group(2));
    return Math.abs(left - right) + 1 == width
        ? Optional.of(new Range(left, right))
        : Optional.empty();
  }

  /** Drops Verilog's escape, and whatever a terminal would obey when the name is shown. */
  private static String unescape(String name) {
    return (name.startsWith("\\") ? name.substring(1) : name).replaceAll("\\p{Cc}", "?");
  }

  /** Returns the words up to the next $end. */
  private String rest() {
    StringBuilder words = new StringBuilder();
    for (String word = next(); !word.equals("$end"); word = next()) {
      words.append(words.isEmpty() ? "" : " ").append(word);
      checkName(words.length());
    }
    return words.toString();
  }

  private void checkName(int length) {
    if (length > Signal.MAX_NAME) {
      throw tokens.refuse(
          "a name is longer than the limit of "
              + Signal.MAX_NAME
              + " characters; is an $end missing?");
    }
  }

  private String next() {
    if (!tokens.next()) {
      throw tokens.refuse(
          "the file ends inside its header, before $enddefinitions; save the waveform again");
    }
    return tokens.text();
  }
}
