package dev.pinstep.scoreboards.internal.wave.vcd;

import static dev.pinstep.scoreboards.internal.wave.Excerpts.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.scoreboards.internal.files.TextFile;
import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Tap;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the value changes of a VCD file (IEEE 1364, clause 18), as real tools write them. */
public final class VcdReader implements Waveform {
  private static final long FEMTOSECONDS_PER_PICOSECOND = 1000;
  private static final long DEFAULT_FEMTOSECONDS_PER_TICK = 1_000_000;
  private static final int DIGITS_THAT_FIT_A_LONG = 18;

  /** Keywords that only group changes, and are often left unclosed. */
  private static final Set<String> BRACKETS =
      Set.of("$enddefinitions", "$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end");

  private final Tokens tokens;
  private final List<Signal> signals;
  private final VcdIdentifiers codes;
  private final long femtosecondsPerTick;
  private final long samplePeriod;

  /** The time scale, or 0 if it is not a whole number of picoseconds. */
  private final long picosecondsPerTick;

  private final List<String> warnings = new ArrayList<>();
  private final @Nullable Tap[] taps;

  /** The value just read, kept while the tokens move on to its code. */
  private byte[] value = new byte[Long.SIZE];

  private int valueLength;
  private long picoseconds;
  private boolean started;
  private boolean rounded;
  private boolean cutOff;

  /** Reads the declarations. The rate is the user's, for a file that gives no sample rate. */
  public VcdReader(TextFile file, Optional<SampleRate> rate) {
    tokens = new Tokens(file);
    VcdHeader header = new VcdHeader(tokens);
    signals = header.signals();
    codes = header.codes();
    taps = new Tap[codes.size()];
    long scale = header.femtosecondsPerTick();
    if (scale == 0) {
      warnings.add(tokens.locate("the header has no $timescale; times are taken as nanoseconds"));
      scale = DEFAULT_FEMTOSECONDS_PER_TICK;
    }
    femtosecondsPerTick = scale;
    picosecondsPerTick =
        scale % FEMTOSECONDS_PER_PICOSECOND == 0 ? scale / FEMTOSECONDS_PER_PICOSECOND : 0;
    samplePeriod =
        Math.max(
            picosecondsPerTick, header.rate().or(() -> rate).map(SampleRate::period).orElse(1L));
  }

  @Override
  public long samplePeriod() {
    return samplePeriod;
  }

  @Override
  public List<Signal> signals() {
    return signals;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public long read(List<Signal> wanted, ChangeListener listener) {
    if (started) {
      throw new IllegalStateException("a waveform is read once; open the file again");
    }
    started = true;
    for (int i = wanted.size() - 1; i >= 0; i--) {
      Signal signal = wanted.get(i);
      taps[signal.channel()] = new Tap(signal, i, taps[signal.channel()]);
    }
    do {
      command(listener);
    } while (tokens.next());
    if (cutOff || tokens.isFileCutOff()) {
      warnings.add(
          tokens.locate("the file is cut off here; it is read up to the last whole change"));
    }
    return picoseconds;
  }

  private void command(ChangeListener listener) {
    byte first = tokens.first();
    switch (first) {
      case '#' -> time();
      case '$' -> keyword();
      case 'b', 'B' -> digits(keepValue(), listener);
      case 'r', 'R' -> real(keepValue(), listener);
      case 's', 'S' -> word(keepValue(), hash(), listener);
      default -> scalar(first, listener);
    }
  }

  private void keyword() {
    String keyword = tokens.text();
    if (BRACKETS.contains(keyword)) {
      return;
    } else if (keyword.equals("$var") || keyword.equals("$timescale")) {
      malformed(keyword + " comes after the header; move it up, or split the file if it holds two");
    }
    while (tokens.next()) {
      if (tokens.text().equals("$end")) {
        return;
      }
    }
    cutOff = true;
  }

  private void time() {
    tokens.dropFirst();
    long time = wholeTime();
    if (time < 0) {
      time = awkwardTime();
    }
    if (time >= picoseconds) {
      picoseconds = time;
    } else if (time >= 0) {
      malformed(
          "time goes backwards at " + quote("#" + tokens.text()) + "; put the changes in order");
    }
  }

  /** Returns the usual time stamp in picoseconds, or -1 if this one takes more care. */
  private long wholeTime() {
    if (tokens.length() == 0 || tokens.length() > DIGITS_THAT_FIT_A_LONG) {
      return -1;
    }
    byte[] bytes = tokens.bytes();
    long ticks = 0;
    for (int i = tokens.start(); i < tokens.end(); i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      ticks = 10 * ticks + digit;
    }
    long scale = picosecondsPerTick > 0 ? picosecondsPerTick : femtosecondsPerTick;
    long time = ticks * scale;
    if (time < 0 || Math.multiplyHigh(ticks, scale) != 0) {
      return -1;
    } else if (picosecondsPerTick > 0) {
      return time;
    }
    noteRounding(time % FEMTOSECONDS_PER_PICOSECOND != 0);
    return time / FEMTOSECONDS_PER_PICOSECOND;
  }

  /** Reads a time stamp that is very long, or has a fraction as Migen's do. */
  private long awkwardTime() {
    String text = tokens.text();
    if (!text.matches("\\d{1,40}(\\.\\d{1,40})?")) {
      malformed(quote("#" + text) + " is not a time; write one such as #100");
      return -1;
    }
    BigDecimal time = new BigDecimal(text).multiply(BigDecimal.valueOf(femtosecondsPerTick, 3));
    if (time.toBigInteger().bitLength() >= Long.SIZE) {
      throw tokens.refuse(
          quote("#" + text) + " is past the limit of 106 days; check the $timescale");
    }
    noteRounding(time.stripTrailingZeros().scale() > 0);
    return time.longValue();
  }

  private void noteRounding(boolean inexact) {
    if (inexact && !rounded) {
      rounded = true;
      warnings.add(tokens.locate("times are rounded down to whole picoseconds"));
    }
  }

  private void scalar(byte digit, ChangeListener listener) {
    if (!Tap.isDigit(digit)) {
      malformed(
          "expected a time or a value, but found " + quote(tokens.text()) + "; mend or remove it");
      return;
    }
    value[0] = digit;
    valueLength = 1;
    tokens.dropFirst();
    if (tokens.length() == 0) {
      tokens.next();
    }
    digits(tapOfCode(), listener);
  }

  /**
   * Keeps the value after the token's first letter, and returns who wants the code that follows.
   */
  private @Nullable Tap keepValue() {
    tokens.dropFirst();
    valueLength = tokens.length();
    if (valueLength > value.length) {
      value = new byte[2 * valueLength];
    }
    System.arraycopy(tokens.bytes(), tokens.start(), value, 0, valueLength);
    tokens.next();
    return tapOfCode();
  }

  private @Nullable Tap tapOfCode() {
    if (tokens.touchesEnd() && codes.couldContinue(tokens)) {
      cutOff = true;
      return null;
    }
    int channel = codes.find(tokens);
    if (channel == VcdIdentifiers.NONE) {
      malformed(
          "no $var has the code " + quote(tokens.text()) + "; declare it, or remove the change");
      return null;
    }
    return taps[channel];
  }

  private void digits(@Nullable Tap first, ChangeListener listener) {
    for (Tap tap = first; tap != null; tap = tap.alias) {
      if (!tap.setDigits(value, valueLength)) {
        throw tokens.refuse(
            "%s is not a value for %s; give at most %s of the digits 0, 1, x and z"
                .formatted(quote(valueText()), tap.signal, tap.signal.width()));
      }
      tap.report(picoseconds, listener);
    }
  }

  private void real(@Nullable Tap first, ChangeListener listener) {
    if (first != null) {
      word(first, Double.doubleToLongBits(number()), listener);
    }
  }

  private double number() {
    try {
      return switch (valueText().toLowerCase(Locale.ROOT)) {
        case "nan", "-nan" -> Double.NaN;
        case "inf" -> Double.POSITIVE_INFINITY;
        case "-inf" -> Double.NEGATIVE_INFINITY;
        default -> Double.parseDouble(valueText());
      };
    } catch (NumberFormatException e) {
      throw tokens.refuse(quote(valueText()) + " is not a real number; write one such as r1.5");
    }
  }

  private long hash() {
    long hash = 0;
    for (int i = 0; i < valueLength; i++) {
      hash = (hash + value[i]) * 0x100000001b3L;
    }
    return hash;
  }

  private void word(@Nullable Tap first, long bits, ChangeListener listener) {
    for (Tap tap = first; tap != null; tap = tap.alias) {
      tap.setWord(bits);
      tap.report(picoseconds, listener);
    }
  }

  private String valueText() {
    return new String(value, 0, valueLength, UTF_8);
  }

  /** Refuses the file, unless the trouble is only that its last word is incomplete. */
  private void malformed(String message) {
    if (!tokens.touchesEnd()) {
      throw tokens.refuse(message);
    }
    cutOff = true;
  }

  @Override
  public void close() {
    tokens.close();
  }
}
