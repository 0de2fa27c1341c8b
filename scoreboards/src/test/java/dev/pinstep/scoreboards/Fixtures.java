package dev.pinstep.scoreboards;

import dev.pinstep.model.Font;
import dev.pinstep.model.Host;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs stimulus on the golden models alone. */
public final class Fixtures {
  public static final Chips CHIPS = Chips.load();
  public static final Font FONT = standInFont();

  private Fixtures() {}

  private static Font standInFont() {
    try (InputStream in = Fixtures.class.getResourceAsStream("/dev/pinstep/rtl/font.txt")) {
      return Font.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the conditions of a clone that is just like the model. */
  public static Conditions ideal(String chip) {
    return Conditions.ideal(CHIPS.get(chip), FONT);
  }

  /** Returns ideal conditions with another time base and panel. */
  public static Conditions at(String chip, Timebase timebase, boolean dualScan) {
    return new Conditions(
        CHIPS.get(chip),
        timebase,
        FONT,
        Timing.IMMEDIATE,
        Setup.Phase.FIXED,
        Set.of(),
        Map.of(),
        Set.of(),
        dualScan,
        16);
  }

  /** Returns ideal conditions, but for a waiver. */
  public static Conditions waiving(String chip, String id) {
    return idealBut(chip, Set.of(id), Set.of());
  }

  /** Tells whether two outputs are the same in every bit, and unknown in the same ones. */
  public static boolean same(Outputs one, Outputs other, Conditions conditions) {
    return IntStream.range(0, conditions.chip().pins().outputBits())
        .allMatch(
            bit ->
                one.value(bit, 1) == other.value(bit, 1)
                    && one.unknown(bit, 1) == other.unknown(bit, 1));
  }

  /** Returns one of a chip's directed tests. */
  public static TestCase directed(String chip, String name) {
    return CHIPS.tests(CHIPS.get(chip)).stream()
        .filter(test -> test.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static <H extends Host> TestCase plain(
      String name, String about, Class<H> host, Consumer<? super H> steps) {
    return TestCase.of(Scenario.plain(name, about, host, steps));
  }

  public static <H extends Host> TestCase display(
      String name, String about, Class<H> host, Consumer<? super H> steps) {
    return TestCase.of(Scenario.display(name, about, host, steps));
  }

  /** Returns a chip's random test, with a seed and a length. */
  public static TestCase random(String chip, long seed, long cycles) {
    return directed(chip, "random").withTraffic(traffic -> traffic.seeded(seed).lasting(cycles));
  }

  /** Runs a test with a second model for the clone. */
  public static Verdict onModel(Conditions conditions, TestCase scenario) {
    return Cosim.run(conditions, new ModelDevice(conditions), scenario);
  }

  /** Returns the explanation of a verdict's failure, or nothing if it passed. */
  public static String explanation(Verdict verdict, TestCase scenario) {
    return verdict
        .failure()
        .map(failure -> String.join("\n", verdict.evidence().explain(scenario.stimulus(), failure)))
        .orElse("");
  }

  /** Returns conditions under which the model has a level for each pin all through a test. */
  public static Conditions playing(String chip, TestCase test) {
    return test.traits().contains(Scenario.Trait.FOLLOWED)
        ? ideal(chip).with(Timing.IMMEDIATE, Setup.Phase.NOMINAL)
        : ideal(chip);
  }

  /** Returns ideal conditions, but that some outputs are ignored. */
  public static Conditions ignoring(String chip, String... outputs) {
    return idealBut(chip, Set.of(), Set.of(outputs));
  }

  private static Conditions idealBut(String chip, Set<String> waived, Set<String> ignored) {
    Conditions ideal = ideal(chip);
    return new Conditions(
        ideal.chip(),
        ideal.timebase(),
        FONT,
        ideal.timing(),
        ideal.phase(),
        waived,
        Map.of(),
        ignored,
        false,
        16);
  }
}
