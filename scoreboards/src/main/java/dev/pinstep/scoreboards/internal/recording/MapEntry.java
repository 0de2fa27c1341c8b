package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.wave.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One {@code --map PIN=TEXT}. A signal's own name always wins over the syntax, since channels are
 * called such things as {@code 0} and {@code ~CS}.
 *
 * @param offered the file's signals, those of outer scopes first
 */
record MapEntry(Path file, List<Signal> offered, Pin pin, String text) {
  private static final Pattern SLICE = Pattern.compile("(.+?) ?\\[(\\d{1,4})(?::(\\d{1,4}))?]");
  private static final Pattern SERIES = Pattern.compile("(.*?)(\\d{1,4})\\.\\.(?:\\1)?(\\d{1,4})");

  /** Returns the pin's bits, the least significant first. */
  List<BitSource> sources() {
    List<BitSource> bits = parse(text.strip());
    if (bits.size() == 1 && bits.get(0).signal() == null) {
      return Collections.nCopies(pin.width(), bits.get(0));
    } else if (bits.size() != pin.width()) {
      throw new InputException(
          "%s: %s has %d bits, but the pin %s has %d; name other signals with --map %s=SIGNAL"
              .formatted(file, text, bits.size(), pin, pin.width(), pin));
    }
    return bits;
  }

  private List<BitSource> parse(String part) {
    Optional<List<BitSource>> named = named(part);
    if (named.isPresent()) {
      return named.get();
    }
    List<BitSource> bits = new ArrayList<>();
    Matcher series = SERIES.matcher(part);
    Matcher slice = SLICE.matcher(part);
    if (part.contains(",")) {
      for (String item : part.split(",", -1)) {
        bits.addAll(0, parse(item.strip()));
      }
    } else if (part.startsWith("~") || part.startsWith("!")) {
      parse(part.substring(1).strip()).forEach(bit -> bits.add(bit.inverse()));
    } else if (series.matches()) {
      numbers(series).forEach(number -> bits.addAll(required(series.group(1) + number)));
    } else if (slice.matches()) {
      numbers(slice).forEach(number -> bits.add(bit(slice.group(1), number)));
    } else {
      bits.add(constant(part));
    }
    return bits;
  }

  private static IntStream numbers(Matcher bounds) {
    int one = Integer.parseInt(bounds.group(2));
    int other = bounds.group(3) == null ? one : Integer.parseInt(bounds.group(3));
    return IntStream.rangeClosed(Math.min(one, other), Math.max(one, other));
  }

  private BitSource constant(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "0", "low" -> BitSource.constant(false);
      case "1", "high" -> BitSource.constant(true);
      default -> throw absent(word);
    };
  }

  private List<BitSource> required(String name) {
    return named(name).orElseThrow(() -> absent(name));
  }

  /** Returns a signal, or all parts of a bus that is declared bit by bit. */
  private Optional<List<BitSource>> named(String name) {
    List<Signal> parts = parts(name);
    if (parts.size() > 1 && parts.stream().allMatch(ChannelNames::isOneBitOfBus)) {
      return Optional.of(
          parts.stream()
              .mapToInt(part -> part.range().orElseThrow().left())
              .sorted()
              .distinct()
              .mapToObj(number -> bit(name, number))
              .toList());
    }
    return parts.stream().findFirst().map(BitSource::all);
  }

  private List<Signal> parts(String name) {
    List<Signal> all =
        offered.stream()
            .filter(
                each -> each.name().equalsIgnoreCase(name) || each.path().equalsIgnoreCase(name))
            .toList();
    return all.stream().filter(each -> each.scope().equals(all.get(0).scope())).toList();
  }

  private BitSource bit(String name, int number) {
    for (Signal signal : parts(name)) {
      Signal.Range range = signal.range().orElse(new Signal.Range(signal.width() - 1, 0));
      int bit = range.left() >= range.right() ? number - range.right() : range.right() - number;
      if (bit >= 0 && bit < signal.width()) {
        return new BitSource(signal, bit, false);
      }
    }
    return required(name + "[" + number + "]").get(0);
  }

  private InputException absent(String name) {
    return new InputException(
        "%s has no signal \"%s\" for the pin %s; write --map %s=SIGNAL with one of: %s"
            .formatted(file, name, pin, pin, Channels.list(offered)));
  }
}
