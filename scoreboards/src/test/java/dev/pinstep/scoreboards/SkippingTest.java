package dev.pinstep.scoreboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Explanations and renderings skip, where the scoreboard runs. Both must come to the same state.
 */
class SkippingTest {
  @ParameterizedTest(name = "{0}/{1}")
  @MethodSource("dev.pinstep.scoreboards.DirectedTestsTest#tests")
  void aModelThatSkippedHasTheOutputsOfOneThatRan(String chip, String name) {
    Conditions conditions =
        Fixtures.at(
            chip,
            new Timebase(
                13 * Fixtures.CHIPS.get(chip).typicalOscillator() / 3,
                Fixtures.CHIPS.get(chip).typicalOscillator()),
            false);
    Model skipping = conditions.chip().model(conditions.setup());
    Trace resumed = new Trace(conditions.chip().pins().outputWords());
    List<String> differences = new ArrayList<>();
    Device device =
        new CycleDevice(conditions) {
          private long inputs;

          @Override
          protected Outputs sample(long cycle, long nextInputs, Outputs ran) {
            if (nextInputs != inputs || cycle % 997 == 0) {
              skipping.skip(inputs, cycle);
              inputs = nextInputs;
            }
            if (cycle % 997 < 40) {
              skipping.run(inputs, cycle + 1, resumed);
              Outputs skipped = resumed.read(resumed.size() - 1, ran.copy());
              if (!Fixtures.same(skipped, ran, conditions)) {
                differences.add("cycle " + cycle);
              }
            }
            return ran;
          }
        };
    TestCase test = Fixtures.directed(chip, name);
    // The model alone has no time for all that a followed test expects.
    assertThat(Cosim.run(conditions, device, test).passed())
        .isNotEqualTo(test.traits().contains(Scenario.Trait.FOLLOWED));
    assertThat(differences).isEmpty();
  }

  @Test
  void aYearOfSilenceIsSkippedInOneStep() {
    for (Chip chip : Fixtures.CHIPS.all()) {
      Conditions conditions = Fixtures.ideal(chip.name());
      Cosim cosim = new Cosim(conditions, new ModelDevice(conditions));
      cosim.play(Fixtures.directed(chip.name(), "demo").stimulus());
      long year = 365 * 86_400 * conditions.timebase().clock();
      cosim.play(
          sequencer -> {
            sequencer.wires().model().skip(sequencer.wires().inputs(), year);
            assertThat(sequencer.wires().model().cycle()).isEqualTo(year);
          });
    }
  }
}
