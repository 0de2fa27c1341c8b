package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.wave.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds pins among signals by the names that people give their channels. */
final class ChannelNames {
  /** How far a signal's name is from a pin's. Every pin gets a close name before any a far one. */
  private enum Likeness {
    /** {@code cs_n} for {@code cs_n}. */
    SAME,
    /** {@code /CS} or {@code CS#}. */
    SPELLING,
    /** {@code CLK} for {@code cl}. */
    ALIAS,
    /** {@code LCD-CS}. */
    PREFIXED_SPELLING,
    /** {@code CH2 CLK}. */
    PREFIXED_ALIAS
  }

  private static final Map<String, List<String>> BUS_WORDS =
      Map.of(
          "di", List.of("din", "sdi", "si", "mosi", "sda", "data"),
          "dout", List.of("do", "sdo", "so", "miso"),
          "rs", List.of("a0", "dc", "cd", "di"),
          "rw", List.of("rnw", "rwn"),
          "cs", List.of("ce", "ss"),
          "res", List.of("rst", "reset"));

  private final Map<String, List<Signal>> byName = new HashMap<>();
  private final Map<String, List<Signal>> bySpelling = new HashMap<>();
  private final Map<String, List<Signal>> byLastWords = new HashMap<>();
  private final Set<Signal> taken = new HashSet<>();

  /** Takes a file's signals, those of outer scopes first. */
  ChannelNames(List<Signal> offered) {
    for (Signal signal : offered) {
      String name = signal.name().toLowerCase(Locale.ROOT);
      if (isOneBitOfBus(signal)) {
        index(signal, name + signal.range().orElseThrow());
      }
      index(signal, name);
    }
  }

  static int depth(Signal signal) {
    return signal.scope().isEmpty() ? 0 : 1 + StringUtils.countMatches(signal.scope(), '.');
  }

  static boolean isOneBitOfBus(Signal signal) {
    return signal.width() == 1 && signal.range().isPresent();
  }

  private void index(Signal signal, String name) {
    byName.computeIfAbsent(name, key -> new ArrayList<>()).add(signal);
    bySpelling.computeIfAbsent(spelling(name), key -> new ArrayList<>()).add(signal);
    int words = 0;
    for (int at = name.length() - 2; at > 0 && words < 3; at--) {
      if (" -_.:".indexOf(name.charAt(at)) >= 0) {
        words++;
        String last = spelling(name.substring(at + 1));
        byLastWords.computeIfAbsent(last, key -> new ArrayList<>()).add(signal);
      }
    }
  }

  /** Leaves letters and digits, and turns a mark of active low into a last {@code n}. */
  private static String spelling(String name) {
    boolean low =
        StringUtils.indexOfAny(name, "/~!") == 0 || name.endsWith("#") || name.endsWith("*");
    StringBuilder kept = new StringBuilder();
    name.chars().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
    return low ? kept + "n" : kept.toString();
  }

  /** Adds the pins that can be found to those that are. A signal serves only one pin. */
  void complete(List<Pin> pins, Map<Pin, List<BitSource>> found) {
    found.values().forEach(this::take);
    for (Likeness likeness : Likeness.values()) {
      for (Pin pin : pins) {
        if (!found.containsKey(pin) && mayBe(pin, likeness)) {
          find(pin, likeness).ifPresent(sources -> found.put(pin, take(sources)));
        }
      }
    }
  }

  private List<BitSource> take(List<BitSource> sources) {
    sources.forEach(source -> Optional.ofNullable(source.signal()).ifPresent(taken::add));
    return sources;
  }

  private boolean mayBe(Pin pin, Likeness likeness) {
    // Beside a D0, a D1 is a bit of a bus or an analyser's channel, and not the output D1.
    String zeroth = pin.name().replaceFirst("\\d+$", "0");
    boolean inSeries =
        !zeroth.equals(pin.name())
            && (bySpelling.containsKey(zeroth) || byLastWords.containsKey(zeroth));
    if (!pin.isInput() && inSeries) {
      return false;
    }
    // What may be absent is not guessed at: a design's inner signals would pass for it.
    return likeness.compareTo(Likeness.ALIAS) <= 0
        || switch (pin.role()) {
          case LEVEL, SELECT, RISING_STROBE, FALLING_STROBE, RESET, ANSWER -> true;
          default -> false;
        };
  }

  private Optional<List<BitSource>> find(Pin pin, Likeness likeness) {
    List<String> names =
        switch (likeness) {
          case SAME -> List.of(pin.name());
          case SPELLING, PREFIXED_SPELLING -> spellings(pin);
          case ALIAS, PREFIXED_ALIAS -> aliases(pin);
        };
    for (String name : names) {
      Optional<List<BitSource>> sources =
          signal(name, pin.width(), likeness)
              .map(BitSource::all)
              .or(() -> row(pin, name, likeness));
      if (sources.isPresent()) {
        return sources;
      }
    }
    return Optional.empty();
  }

  private static List<String> spellings(Pin pin) {
    String base = spelling(base(pin));
    if (pin.name().endsWith("_n")) {
      return Stream.concat(activeLow(base), Stream.of(base)).toList();
    }
    String label = pin.label(0).toLowerCase(Locale.ROOT);
    return List.of(base, spelling(pin.count() == 1 ? label : label.replaceFirst("\\d+$", "")));
  }

  private static List<String> aliases(Pin pin) {
    List<String> words =
        switch (pin.role()) {
          case RISING_STROBE -> List.of("sck", "sclk", "scl", "clk", "clock");
          case FALLING_STROBE -> List.of("en", "enable");
          case SELECT -> List.of("ce", "en", "enable", "cs");
          default ->
              pin.isInput() && pin.isOutput() && pin.role() == Pin.Role.ANSWER
                  ? List.of("d", "data")
                  : BUS_WORDS.getOrDefault(base(pin), List.of());
        };
    // A plain "reset" is as often active high, so it needs its mark.
    return pin.name().endsWith("_n")
        ? words.stream().flatMap(ChannelNames::activeLow).toList()
        : words;
  }

  private static String base(Pin pin) {
    return pin.name().replaceFirst("_n$", "");
  }

  private static Stream<String> activeLow(String word) {
    return Stream.of(word + "n", "n" + word, word + "b");
  }

  /** Finds a row of pins that is given one by one, numbered as in the datasheet or from 0. */
  private Optional<List<BitSource>> row(Pin pin, String stem, Likeness likeness) {
    if (pin.count() == 1) {
      return Optional.empty();
    }
    int first = Integer.parseInt(pin.label(0).replaceFirst("^.*\\D", ""));
    return row(pin, stem, 0, likeness).or(() -> row(pin, stem, first, likeness));
  }

  private Optional<List<BitSource>> row(Pin pin, String stem, int first, Likeness likeness) {
    List<BitSource> sources = new ArrayList<>();
    for (int number = first; number < first + pin.count(); number++) {
      Optional<Signal> signal = signal(stem + number, pin.bitsEach(), likeness);
      if (signal.isEmpty()) {
        return Optional.empty();
      }
      sources.addAll(BitSource.all(signal.get()));
    }
    return Optional.of(sources);
  }

  /** Returns the outermost free signal of a name, unless one of another name fits as well. */
  private Optional<Signal> signal(String name, int width, Likeness likeness) {
    Map<String, List<Signal>> index =
        switch (likeness) {
          case SAME -> byName;
          case SPELLING, ALIAS -> bySpelling;
          case PREFIXED_SPELLING, PREFIXED_ALIAS -> byLastWords;
        };
    List<Signal> fitting =
        index.getOrDefault(name, List.of()).stream()
            .filter(signal -> signal.width() == width && !taken.contains(signal))
            .toList();
    return fitting.stream()
        .findFirst()
        .filter(best -> fitting.stream().noneMatch(other -> rivals(best, other)));
  }

  private static boolean rivals(Signal one, Signal other) {
    return depth(one) == depth(other)
        && one.channel() != other.channel()
        && (one.scope().equals(other.scope()) || !one.name().equals(other.name()));
  }
}
