package dev.pinstep.scoreboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The directed tests take their expectations from the datasheets, so they test the models too. */
class DirectedTestsTest {
  static Stream<Arguments> tests() {
    return Fixtures.CHIPS.all().stream()
        .flatMap(
            chip ->
                Fixtures.CHIPS.tests(chip).stream()
                    .map(test -> Arguments.of(chip.name(), test.name())));
  }

  @ParameterizedTest(name = "{0}/{1}")
  @MethodSource("tests")
  void theModelMeetsTheExpectationsAndTheHostBreaksNoRule(String chip, String name) {
    TestCase test = Fixtures.directed(chip, name);
    Verdict verdict = Fixtures.onModel(Fixtures.playing(chip, test), test);
    assertThat(Fixtures.explanation(verdict, test)).isEmpty();
    assertThat(verdict.findings()).noneMatch(found -> found.first().broken());
  }
}
