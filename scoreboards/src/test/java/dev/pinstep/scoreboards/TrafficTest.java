package dev.pinstep.scoreboards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The test {@code random}, on the golden models alone. */
class TrafficTest {
  /** Steps that look at the clone, raw pins, and other spellings of the same instructions. */
  private static final String NOT_TRAFFIC =
      "show blink|(expect|poll|read byte|read key data|pin|release|control|duty|mode .* master|(start|address) (lower|upper)).*";

  static Stream<String> chips() {
    return Fixtures.CHIPS.all().stream().map(Chip::name);
  }

  private static TestCase random(String chip, long seed) {
    return Fixtures.directed(chip, "random").withTraffic(traffic -> traffic.seeded(seed));
  }

  private static List<Step> steps(TestCase test, Verdict verdict) {
    List<Step> steps = new ArrayList<>();
    verdict
        .evidence()
        .steps(test.stimulus(), new Failure(verdict.cycles(), List.of(), ""), steps::add);
    return steps;
  }

  @ParameterizedTest
  @MethodSource("chips")
  void itUsesEveryInstructionBreaksNoRuleAndKeepsThePinsKnown(String chip) {
    TestCase test = random(chip, 7);
    Verdict verdict = Fixtures.onModel(Fixtures.ideal(chip), test);
    assertThat(Fixtures.explanation(verdict, test)).isEmpty();
    assertThat(verdict.findings()).noneMatch(found -> found.first().broken());
    // MA is unknown in a host slot that nobody uses, which is up to a third of the time.
    assertThat(verdict.shares())
        .allSatisfy((pin, share) -> assertThat(share).isGreaterThan(pin.equals("ma") ? 0.6 : 0.85));

    List<String> used = steps(test, verdict).stream().map(Step::verb).distinct().toList();
    assertThat(used).noneMatch(verb -> verb.matches("(expect|poll).*"));
    assertThat(Vocabulary.of(Fixtures.CHIPS.get(chip).hostType()).synopsis())
        .filteredOn(verb -> !used.contains(verb))
        .allMatch(verb -> verb.matches(NOT_TRAFFIC));
  }

  @ParameterizedTest
  @MethodSource("chips")
  void itLightsDotsForABenchThatComparesPicturesAndHasNoFont(String chip) {
    Conditions pictures =
        Conditions.ideal(Fixtures.CHIPS.get(chip), Font.UNKNOWN)
            .with(Timing.IMMEDIATE, Setup.Phase.FREE);
    TestCase test = random(chip, 8).withTraffic(traffic -> traffic.lasting(150_000));
    Verdict verdict = Cosim.run(pictures, new ModelDevice(Fixtures.ideal(chip)), test);
    assertThat(Fixtures.explanation(verdict, test)).isEmpty();
  }

  @Test
  void theSeedAloneDecidesTheSteps() {
    assertThat(shortRun(1)).isEqualTo(shortRun(1)).isNotEqualTo(shortRun(2));
  }

  private static List<Step> shortRun(long seed) {
    TestCase test = random("lc75878", seed).withTraffic(traffic -> traffic.lasting(30_000));
    Verdict verdict = Fixtures.onModel(Fixtures.ideal("lc75878"), test);
    assertThat(verdict.cycles()).isBetween(30_000L, 45_000L);
    return steps(test, verdict);
  }

  @Test
  void aLengthOfNoCyclesIsRefused() {
    assertThatThrownBy(() -> random("lc7981", 1).withTraffic(traffic -> traffic.lasting(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 cycle or more");
  }
}
