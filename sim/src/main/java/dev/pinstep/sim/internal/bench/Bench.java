package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Term;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.files.TextFiles;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A bench file: a clone's Verilog, how its ports meet the chip's pins, and how it is to be judged.
 * Immutable. The keys are listed in {@code docs/bench-file.md}.
 */
public final class Bench {
  static final String USUAL_FILE = "bench.toml";

  private static final long FORMAT = 1;
  private static final int MAX_TICK_CYCLES = 1_000_000;
  private static final List<String> TABLES =
      List.of(
          "choices",
          "defines",
          "parameters",
          "memory",
          "arguments",
          "clock",
          "oscillator",
          "reset",
          "timing",
          "pins",
          "levels",
          "tie",
          "ram",
          "panel");

  private final Path file;
  private final Chip chip;
  private final Chips chips;
  private final Hardware hardware;
  private final Terms terms;
  private final BenchLines lines;
  private final Font font;
  private final long oscillator;
  private final int shortestTick;
  private final OptionalLong clock;

  /** What a search has put in the place of the file's terms. */
  private final @Nullable Tuning tuned;

  private final Bench asWritten;

  private Bench(Table root, String text, Chips chips, Chip chip) {
    this.chips = chips;
    tuned = null;
    asWritten = this;
    lines = new BenchLines(root, text);
    this.chip = chip;
    file = root.place().file();
    hardware = HardwareReader.read(root, chip);
    terms = Terms.read(root, chip, hardware.wiring());
    font = root.find("font").map(value -> Fonts.read(value, chip)).orElse(Font.UNKNOWN);
    oscillator =
        root.table("oscillator")
            .find("frequency")
            .map(Value::hertz)
            .orElse(chip.typicalOscillator());
    int least =
        Math.max(
            chip.shortestTick(),
            hardware.wiring().controls().containsKey(Control.OSCILLATOR) ? 2 : 1);
    shortestTick = root.table("oscillator").number("min_cycles", least, MAX_TICK_CYCLES, least);
    clock = readClock(root);
  }

  private Bench(Bench other, Font font, Hardware hardware, @Nullable Tuning tuned) {
    this.tuned = tuned;
    asWritten = tuned == null ? this : other.asWritten;
    chips = other.chips;
    this.font = font;
    this.hardware = hardware;
    file = other.file;
    chip = other.chip;
    terms = other.terms;
    lines = other.lines;
    oscillator = other.oscillator;
    shortestTick = other.shortestTick;
    clock = other.clock;
  }

  /**
   * Reads a bench file or a folder's {@code bench.toml}, or for a chip's name the bundled clone.
   */
  public static Bench find(String name, Chips chips, Path cache) {
    Optional<Chip> chip = chips.find(name);
    Path file = Path.of(name);
    if (chip.isPresent() && !Files.isRegularFile(file)) {
      return bundled(chip.get(), chips, cache);
    }
    return load(Files.isDirectory(file) ? file.resolve("bench.toml") : file, chips);
  }

  /**
   * Reads a bench file, and checks all that can be checked without a simulator.
   *
   * @throws InputException with the file, the line and the mend
   */
  public static Bench load(Path toml, Chips chips) {
    String text = TextFiles.read(toml);
    Table root = Table.parse(text, toml);
    root.find("format").ifPresent(Bench::checkFormat);
    checkKeys(root);
    Value chip = root.require("chip", '"' + chips.all().get(0).name() + '"');
    return new Bench(
        root, text, chips, chips.get(chip.oneOf(chips.all().stream().map(Chip::name).toList())));
  }

  /** Unpacks the clone that comes with a chip into the cache, and reads its bench file. */
  public static Bench bundled(Chip chip, Chips chips, Path cacheFolder) {
    return load(Bundle.unpack(chip, cacheFolder), chips);
  }

  /** Tells whether a clone comes with a chip. */
  public static boolean isBundled(Chip chip) {
    return Bundle.exists(chip);
  }

  /**
   * Returns the file's name without {@code .toml}, or its folder's name if it is {@code
   * bench.toml}. For a bundled clone that is the chip's name.
   */
  public String name() {
    Path path = file.toAbsolutePath().normalize();
    int names = path.getNameCount();
    if (path.endsWith(USUAL_FILE) && names > 1) {
      return path.getName(names - 2).toString();
    }
    return path.getName(names - 1).toString().replaceFirst("(?<=[^.])\\.toml$", "");
  }

  /** Returns the bench file. */
  public Path file() {
    return file;
  }

  /** Returns the chip that the clone stands in for. */
  public Chip chip() {
    return chip;
  }

  /** Returns the patterns of the tests to leave out. */
  public List<String> skip() {
    return terms.skip();
  }

  /** Returns the line that has one of those patterns, as "file:line: text". */
  public String citeSkip(String glob) {
    return lines.citeSkip(glob);
  }

  /** Returns the lines on which some terms stand, or what the file leaves unsaid. */
  public String cite(List<Term> causes) {
    return causes.stream().map(lines::cite).distinct().collect(Collectors.joining("; "));
  }

  /** Returns the ids of the waived assumptions, with those that an internal RAM makes moot. */
  public List<String> waive() {
    return terms.waive();
  }

  /** Returns, by the id of an assumption, the alternative that the clone follows. */
  public Map<String, String> choices() {
    return terms.choices();
  }

  /** Returns the outputs that are not compared, with those that the clone is said to lack. */
  public List<String> ignore() {
    return terms.ignore();
  }

  /** Tells whether the clone need have no port for a pin. */
  public boolean mayLack(Pin pin) {
    return terms.ignore().contains(pin.name())
        || hardware.wiring().pins().get(pin) instanceof Wiring.Absent
        || (terms.internalRam() && pin.role() == Pin.Role.FROM_BOARD);
  }

  /** Returns the oscillator's frequency in hertz. */
  public long oscillator() {
    return oscillator;
  }

  /** Returns the clock's frequency in hertz, or nothing if any will do. */
  public OptionalLong clock() {
    return clock;
  }

  /** Returns the fewest cycles that the chip and the clone need in an oscillator period. */
  public int shortestTick() {
    return shortestTick;
  }

  /** Tells whether the clone makes its oscillator from the clock, so that their ratio is fixed. */
  public boolean dividesForItself() {
    return !hardware.wiring().controls().containsKey(Control.TICK)
        && !hardware.wiring().controls().containsKey(Control.OSCILLATOR);
  }

  /** Refuses a clock that is too slow for an oscillator, both in hertz. */
  public void checkClock(long clockHertz, long oscillatorHertz) {
    if (clockHertz < shortestTick * oscillatorHertz) {
      throw new InputException(
          "a clock of %s is too slow for an oscillator of %s; %s needs at least %s"
              .formatted(
                  Units.frequency(clockHertz),
                  Units.frequency(oscillatorHertz),
                  name(),
                  Units.frequency(shortestTick * oscillatorHertz)));
    }
  }

  /** Returns how the clone's pins lag behind the model's. */
  public Timing timing() {
    return terms.timing();
  }

  /** Tells whether outputs are compared on every cycle, rather than as pictures. */
  public boolean comparesPins() {
    return terms.phase() != Setup.Phase.FREE;
  }

  /** Returns what the clone's character ROM holds. */
  public Font font() {
    return font;
  }

  /** Returns this bench with another font, for both the model and the clone. */
  public Bench withFont(Path fontFile) {
    return new Bench(this, Fonts.named(fontFile.toString(), fontFile, chip), hardware, tuned);
  }

  /** Returns this bench with a netlist, which has the clone's ports, in the clone's place. */
  public Bench withNetlist(String top, List<Path> files) {
    return new Bench(this, font, hardware.withNetlist(top, files), tuned);
  }

  /** Returns this bench under other terms. What it cites and lists is still the file's. */
  public Bench with(Tuning tuning) {
    return new Bench(this, font, hardware, tuning);
  }

  /** Returns this bench as it was before any search. */
  public Bench asWritten() {
    return asWritten;
  }

  /** Returns the terms under which the clone is judged. */
  public Tuning tuning() {
    Conditions held = conditions(new Timebase(shortestTick * oscillator, oscillator));
    return new Tuning(held.timing(), held.phase(), held.waived(), held.choices());
  }

  /** Returns the chip's tests. */
  public List<TestCase> tests() {
    return chips.tests(chip);
  }

  /** Returns how the clone is to be judged at the given frequencies. */
  public Conditions conditions(Timebase timebase) {
    checkClock(timebase.clock(), timebase.oscillator());
    Conditions written =
        new Conditions(
            chip,
            timebase,
            font,
            terms.timing(),
            terms.phase(),
            Set.copyOf(terms.waive()),
            terms.choices(),
            Set.copyOf(terms.ignore()),
            terms.dualScan(),
            terms.resetCycles());
    return tuned == null
        ? written.forClone()
        : written.with(tuned.timing(), tuned.phase()).with(tuned.waived(), tuned.choices());
  }

  /** Returns what the board is made from. Its type is internal, and may change. */
  public Hardware hardware() {
    return hardware;
  }

  private static void checkFormat(Value format) {
    int number = format.number(1, Integer.MAX_VALUE);
    if (number > FORMAT) {
      throw format.refuse(number + " needs a newer Pinstep; this one reads format " + FORMAT);
    }
  }

  private static void checkKeys(Table root) {
    List<String> keys = new ArrayList<>(Table.PLAIN_KEYS);
    keys.addAll(TABLES);
    root.allow(keys);
    root.table("clock").allow("port", "frequency");
    root.table("oscillator").allow("frequency", "enable", "half", "port", "min_cycles");
    root.table("reset").allow("port", "cycles");
    root.table("ram").allow("latency", "internal");
    root.table("panel").allow("dual_scan");
  }

  private OptionalLong readClock(Table root) {
    Optional<Value> given = root.table("clock").find("frequency");
    if (given.isEmpty() || given.get().raw().equals("auto")) {
      if (dividesForItself()) {
        throw given
            .map(Value::place)
            .orElse(root.table("clock").place())
            .refuse(
                "a clone that divides the clock for itself needs a [clock] frequency such as"
                    + " \"2 MHz\"; give one, or name an enable or a port in [oscillator]");
      }
      return OptionalLong.empty();
    }
    long slowest = shortestTick * oscillator;
    if (given.get().hertz() < slowest) {
      throw given.get().expected("at least " + Units.frequency(slowest) + " for this oscillator");
    }
    return OptionalLong.of(given.get().hertz());
  }
}
