package dev.pinstep.scoreboards;

import dev.pinstep.model.Font;
import dev.pinstep.scoreboards.run.Conditions;
import dev.pinstep.scoreboards.run.Cosim;
import dev.pinstep.scoreboards.run.ModelDevice;
import dev.pinstep.scoreboards.run.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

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

  /** Returns one of a chip's directed tests. */
  public static Scenario directed(String chip, String name) {
    return CHIPS.tests(CHIPS.get(chip)).stream()
        .filter(test -> test.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Runs a test with a second model for the clone. */
  public static Verdict onModel(Conditions conditions, Scenario scenario) {
    return Cosim.run(conditions, new ModelDevice(conditions), scenario);
  }

  /** Returns the explanation of a verdict's failure, or nothing if it passed. */
  public static String explanation(Verdict verdict, Scenario scenario) {
    return verdict
        .failure()
        .map(failure -> String.join("\n", verdict.evidence().explain(scenario.stimulus(), failure)))
        .orElse("");
  }
}
