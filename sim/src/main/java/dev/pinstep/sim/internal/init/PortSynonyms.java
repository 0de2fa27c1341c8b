package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Pin;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What people call things, in lower case and without underscores. */
final class PortSynonyms {
  static final List<String> CLOCK = words("clk clock sysclk clksys mclk fpgaclk");
  static final List<String> RESET = words("rst reset por arst areset srst sysrst");
  static final List<String> TICK =
      words("ce cen clken clkena clkenable clockenable clkce osctick oscen oscce oscenable tick");
  static final List<String> HALF = words("half oschalf cenhalf halfcen halftick tickhalf halfen");
  static final List<String> OSCILLATOR = words("osc osci oscclk clkosc oscillator xtal");

  private static final List<String> RISING = words("p pos rise rising r phi1 1");
  private static final List<String> FALLING = words("n neg fall falling f phi2 2");
  private static final List<String> MEMORIES = words("ram vram sram mem");

  private PortSynonyms() {}

  /** Returns a pin's own names: that in bench files, and the datasheet's without its number. */
  static List<String> of(Pin pin) {
    String label = pin.label(0).toLowerCase(Locale.ROOT).replace("_", "");
    return Stream.of(stem(pin), pin.count() > 1 ? unnumbered(label) : label).distinct().toList();
  }

  /** Returns the names of one pin of a row, such as s74 and seg74. */
  static List<String> of(Pin pin, int index) {
    return joined(of(pin), List.of(pin.label(index).replaceFirst("^.*\\D", "")));
  }

  /** Returns what a port might be called that is named for a pin's job. */
  static List<String> forJob(Pin pin) {
    return switch (pin.role()) {
      case SELECT -> words("cs sel select ss en enable");
      case RISING_STROBE, FALLING_STROBE -> words("sck sclk scl clk strobe en enable");
      case LEVEL -> pin.name().endsWith("_n") ? List.of() : words("mosi sdi sda din data");
      case RESET -> words("reset rst inhibit blank");
      case FROM_BOARD -> words("rom romdata cgrom");
      case ANSWER -> words("data d dbus din dout do sdo miso rdata wdata");
      case MEMORY_ADDRESS -> joined(orNone(MEMORIES), words("addr address adr a"));
      case MEMORY_DATA -> joined(MEMORIES, words("data d q rdata wdata din dout dq di do"));
      case MEMORY_WRITE -> joined(orNone(MEMORIES), words("we wr write wren"));
      case PANEL -> joined(List.of(stem(pin)), words("s ment ments mon mons"));
      case SETTING -> words(pin.bitsEach() > 1 ? "contrast vlcd" : "port ports gpo gpio");
      case SURROUNDINGS, TIMING -> List.of();
    };
  }

  /** Returns the names of the output enable of a bus with the given names. */
  static List<String> enables(List<String> bus) {
    return joined(bus, words("oe en enable drive dir outen"));
  }

  /**
   * Returns the names of a pin's output enable. That of SYNC_N is no more active low for being
   * {@code sync_n_oe}.
   */
  static List<String> enables(Pin pin) {
    return enables(
        Stream.concat(of(pin).stream(), Stream.of(pin.name().replace("_", ""))).toList());
  }

  /** Returns the names of a port that is high while an open drain pulls its pin low. */
  static List<String> pulls(Pin pin) {
    return joined(
        Stream.concat(of(pin).stream(), forJob(pin).stream()).toList(),
        words("oe en pull pulldown pulllow pd low sink drive drivelow"));
  }

  /** Returns the names of a port that switches a setting's level on. */
  static List<String> switches(Pin setting) {
    List<String> names = Stream.concat(of(setting).stream(), forJob(setting).stream()).toList();
    return Stream.concat(joined(names, words("en enable on active")).stream(), Stream.of("ctc"))
        .toList();
  }

  /** Tells whether two ports are named as the enables for the oscillator's two edges. */
  static boolean arePhases(String rising, String falling) {
    List<String> names =
        Stream.of(rising, falling)
            .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("^i_|_i$|_", ""))
            .toList();
    return Stream.concat(TICK.stream(), words("en phi").stream())
        .anyMatch(
            stem ->
                IntStream.range(0, RISING.size())
                    .anyMatch(
                        i -> names.equals(List.of(stem + RISING.get(i), stem + FALLING.get(i)))));
  }

  /** Tells whether a pin resets the whole chip, as its own reset or its supply detector does. */
  static boolean isReset(Pin pin) {
    return pin.role() == Pin.Role.RESET && words("res reset vdet").contains(stem(pin));
  }

  static String unnumbered(String name) {
    return name.replaceFirst("\\d+$", "");
  }

  static String stem(Pin pin) {
    return pin.name().replaceFirst("_n$", "").replace("_", "");
  }

  private static List<String> joined(List<String> heads, List<String> tails) {
    return heads.stream().flatMap(head -> tails.stream().map(tail -> head + tail)).toList();
  }

  private static List<String> orNone(List<String> heads) {
    return Stream.concat(heads.stream(), Stream.of("")).toList();
  }

  private static List<String> words(String text) {
    return List.of(StringUtils.split(text));
  }
}
