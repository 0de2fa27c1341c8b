package dev.pinstep.scoreboards.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoverageTest {
  static List<String> chips() {
    return Fixtures.CHIPS.all().stream().map(Chip::name).toList();
  }

  private static Coverage of(Conditions conditions, Stream<TestCase> tests) {
    return Coverage.of(conditions.chip(), tests.map(test -> Fixtures.onModel(conditions, test)));
  }

  @ParameterizedTest
  @MethodSource("chips")
  void theDirectedTestsAloneCoverEveryPoint(String chip) {
    Coverage coverage =
        of(
            Fixtures.ideal(chip),
            Fixtures.CHIPS.tests(Fixtures.CHIPS.get(chip)).stream()
                .filter(test -> !test.name().equals("random")));
    assertThat(coverage.missed()).isEmpty();
    assertThat(coverage.points()).hasSizeGreaterThan(50).doesNotHaveDuplicates();
  }

  @Test
  void dataThatNeverReachedThePinsCoverNothing() {
    TestCase inhibited =
        Fixtures.plain(
            "dark",
            "",
            Lc75878Host.class,
            lcd -> {
              lcd.inhibit(true);
              lcd.draw(Patterns.noise(75, 8, 1));
              lcd.duty(Duty.EIGHTH);
              lcd.show();
            });
    assertThat(Fixtures.onModel(Fixtures.ideal("lc75878"), inhibited).covered())
        .containsExactly("display: INH grounds a drive that would scan");
  }

  @Test
  void aPointOnAPinThatIsNotComparedIsMissed() {
    TestCase contrast = Fixtures.directed("lc75878", "contrast");
    assertThat(of(Fixtures.ideal("lc75878"), Stream.of(contrast)).missed())
        .noneMatch(point -> point.startsWith("contrast"));
    assertThat(of(Fixtures.ignoring("lc75878", "vlcd0"), Stream.of(contrast)).missed())
        .contains("contrast: step 0", "contrast: step 10");
  }

  @Test
  void aFollowedCloneCoversOnlyDotsThatItHasShown() {
    Conditions pictures = Fixtures.ideal("lc75878").with(Timing.IMMEDIATE, Setup.Phase.FREE);
    TestCase fleeting =
        Fixtures.plain(
            "fleeting",
            "",
            Lc75878Host.class,
            lcd -> {
              lcd.duty(Duty.NINTH);
              lcd.draw(Patterns.noise(74, 9, 1));
              lcd.pause(Span.ticks(30));
              SegmentTests.powerUp(lcd, Patterns.noise(75, 8, 1));
            });
    String point = "display: a lit dot at %s duty in block 0";
    assertThat(Fixtures.onModel(Fixtures.ideal("lc75878"), fleeting).covered())
        .contains(point.formatted("1/9"));
    assertThat(Fixtures.onModel(pictures, fleeting).covered())
        .contains(point.formatted("1/8"))
        .doesNotContain(point.formatted("1/9"));
  }
}
