package dev.pinstep.scoreboards.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Host;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.CycleDevice;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each check of the scoreboard, on a clone that breaks it and on one that just does not. */
class ScoreboardTest {
  private static final Conditions CCB = Fixtures.ideal("lc75878");
  private static final TestCase PORTS = Fixtures.directed("lc75878", "ports");
  private static final Pin P = CCB.chip().pins().find("p").orElseThrow();
  private static final Pin SEG = CCB.chip().pins().find("seg").orElseThrow();

  private static Verdict altered(
      Conditions conditions, TestCase test, ObjLongConsumer<Outputs> fault) {
    Device device =
        new CycleDevice(conditions) {
          @Override
          protected Outputs sample(long cycle, long inputs, Outputs ran) {
            fault.accept(ran, cycle);
            return ran;
          }
        };
    return Cosim.run(conditions, device, test);
  }

  /** Makes the ports so many cycles late. */
  private static ObjLongConsumer<Outputs> latePorts(int cycles) {
    Deque<Outputs> line = new ArrayDeque<>();
    return (outputs, cycle) -> {
      line.add(outputs.copy());
      outputs.set(P, line.size() > cycles ? line.remove() : line.element());
    };
  }

  private static Conditions portsWith(Latency latency) {
    return CCB.with(new Timing(new Latency(0, 0, 0), Map.of("p", latency), 1), Setup.Phase.FIXED);
  }

  @ParameterizedTest
  @ValueSource(longs = {17, 3000, Device.BATCH_CYCLES - 1, Device.BATCH_CYCLES, 11_111})
  void oneWrongBitInOneCycleIsFoundInThatCycle(long at) {
    Verdict verdict =
        altered(
            CCB,
            PORTS,
            (outputs, cycle) ->
                outputs.set(SEG, 21, outputs.level(SEG, 21) ^ (cycle == at ? 2 : 0)));
    Failure failure = verdict.failure().orElseThrow();
    assertThat(failure.cycle()).isEqualTo(at);
    assertThat(failure.differences()).extracting(Difference::label).containsExactly("S22");
  }

  @Test
  void oneWrongBitIsFoundInItsCycleOnceBatchesHaveGrown() {
    long at = 345_678;
    List<Long> lengths = new ArrayList<>();
    Device device =
        new CycleDevice(CCB) {
          private long sent;

          @Override
          public int longestBatch() {
            return 4 * BATCH_CYCLES;
          }

          @Override
          public void send(long[] changes, int count, long end) {
            lengths.add(end - sent);
            sent = end;
            super.send(changes, count, end);
          }

          @Override
          protected Outputs sample(long cycle, long inputs, Outputs ran) {
            ran.set(P, 0, ran.level(P, 0) ^ (cycle == at ? 1 : 0));
            return ran;
          }
        };
    Verdict verdict = Cosim.run(CCB, device, Fixtures.random("lc75878", 1, 500_000));
    assertThat(verdict.failure().orElseThrow().cycle()).isEqualTo(at);
    assertThat(lengths).startsWith((long) Device.BATCH_CYCLES).contains(4L * Device.BATCH_CYCLES);
  }

  @Test
  void anXWhereTheModelKnowsTheValueIsAMismatch() {
    Verdict verdict =
        altered(
            CCB,
            PORTS,
            (outputs, cycle) -> outputs.set(P, cycle == 500 ? new Outputs(5) : outputs));
    assertThat(Fixtures.explanation(verdict, PORTS))
        .contains("at cycle 500", "P1: expected 0, got X or Z", "4 pins differ");
  }

  @Test
  void aMismatchNamesTheDotItsTransferAndItsAssumption() {
    TestCase test = Fixtures.directed("lc75878", "duty-10");
    Pin com = CCB.chip().pins().find("com").orElseThrow();
    Verdict verdict =
        altered(
            CCB,
            test,
            (outputs, cycle) -> {
              if (outputs.level(SEG, 73) == 4 && outputs.level(com, 0) == 1) {
                outputs.set(SEG, 72, outputs.level(SEG, 72) ^ 2);
              }
            });
    assertThat(Fixtures.explanation(verdict, test))
        .contains("frame 0, COM10, first half", "S73: expected level ", "1 pin differs")
        .contains("the dot is D730, last written at ", "by \"display data, block 4\"")
        .contains("lc75878.format-1-10 (assumed)");
  }

  @Test
  void aLatePinFailsUnlessItsTimingSaysJustHowLate() {
    assertThat(altered(CCB, PORTS, latePorts(2)).passed()).isFalse();
    assertThat(altered(portsWith(new Latency(0, 2, 0)), PORTS, latePorts(2)).passed()).isTrue();
    assertThat(altered(portsWith(new Latency(0, 3, 0)), PORTS, latePorts(2)).passed()).isFalse();
  }

  @Test
  void settlingForgivesOnlyAsManyCyclesAsItNames() {
    assertThat(altered(portsWith(new Latency(0, 0, 2)), PORTS, latePorts(2)).passed()).isTrue();
    assertThat(altered(portsWith(new Latency(0, 0, 2)), PORTS, latePorts(3)).passed()).isFalse();
  }

  @Test
  void theShareOfAPinCountsOnlyTheCyclesInWhichItWasKnown() {
    TestCase test =
        Fixtures.plain(
            "half",
            "",
            Lc75878Host.class,
            lcd -> {
              lcd.pause(Span.cycles(100_000));
              lcd.duty(Duty.EIGHTH);
              lcd.pause(Span.cycles(100_000));
            });
    Verdict verdict = Fixtures.onModel(CCB, test);
    assertThat(verdict.shares().get("com")).isBetween(0.499, 0.501);
    assertThat(verdict.shares().get("seg")).isLessThan(0.001);
  }

  @ParameterizedTest
  @ValueSource(longs = {40, 3000, Device.BATCH_CYCLES + 5})
  void nothingPastTheFailingCycleCountsAsCompared(long at) {
    // The ports have a comparator of their own, which knows nothing of the segments' failure.
    Verdict verdict =
        altered(
            portsWith(new Latency(0, 0, 2)),
            PORTS,
            (outputs, cycle) -> {
              if (cycle == at) {
                outputs.set(SEG, 0, outputs.level(SEG, 0) ^ 2);
              }
            });
    assertThat(verdict.cycles()).isEqualTo(at + 1);
    assertThat(verdict.shares().get("p")).isBetween(0.4, 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lc75878", "lc75811", "lc7981"})
  void noCycleOfAFrameCountsTwice(String chip) {
    Conditions ideal = Fixtures.ideal(chip);
    Stimulus demo = Fixtures.directed(chip, "demo").stimulus();
    Cosim cosim = new Cosim(ideal.with(Timing.IMMEDIATE, Setup.Phase.FREE), new ModelDevice(ideal));
    cosim.play(demo);
    cosim.play(Stimulus.of(List.of(Step.waiting(new Span(200, Span.Unit.FRAMES)))));
    Verdict verdict = cosim.finish(true);
    assertThat(verdict.failure()).isEmpty();
    assertThat(Collections.max(verdict.shares().values())).isBetween(0.9, 1.0);
  }

  @Test
  void aTestThatComparedNothingFails() {
    Conditions blind =
        new Conditions(
            CCB.chip(),
            CCB.timebase(),
            CCB.font(),
            CCB.timing(),
            CCB.phase(),
            Set.of(),
            Map.of(),
            Set.of("seg", "com", "p", "vlcd0"),
            false,
            16);
    assertThat(Fixtures.explanation(Fixtures.onModel(blind, PORTS), PORTS))
        .contains("nothing was compared");
  }

  @Test
  void aDisplayTestThatComparedNoLitDotFails() {
    TestCase dark =
        Fixtures.display(
            "dark", "", Lc75878Host.class, lcd -> SegmentTests.powerUp(lcd, Picture.blank(75, 8)));
    assertThat(Fixtures.explanation(Fixtures.onModel(CCB, dark), dark))
        .contains("no lit dot was compared");
  }

  static Stream<Arguments> unmetExpectations() {
    return Stream.of(
        expectation(lcd -> lcd.expectPin("p", 3), "p: the test expects 3H, but got 0H"),
        expectation(Host::expectBlank, "the test expects it off, but it is on; 600 dots differ"),
        expectation(
            lcd -> lcd.expectDots(4, 2, Picture.of(List.of("#?."))), "the dot in column 6, row 2"),
        expectation(
            lcd -> lcd.expectDots(75, 0, Picture.of(List.of("#"))), "the panel has 75 x 8"));
  }

  private static Arguments expectation(Consumer<Host> step, String message) {
    return Arguments.of(step, message);
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unmetExpectations")
  void anExpectationFailsEvenWhereModelAndCloneAgree(Consumer<Host> step, String message) {
    TestCase test =
        Fixtures.plain(
            "lit",
            "",
            Lc75878Host.class,
            lcd -> {
              SegmentTests.powerUp(lcd, Patterns.inverse(Picture.blank(75, 8)));
              step.accept(lcd);
            });
    assertThat(Fixtures.explanation(Fixtures.onModel(CCB, test), test)).contains(message);
  }

  @Test
  void aBusyFlagStuckHighEndsThePolling() {
    Conditions parallel = Fixtures.ideal("lc7981");
    TestCase polling = Fixtures.directed("lc7981", "busy-polling");
    Pin db = parallel.chip().pins().find("db").orElseThrow();
    Verdict verdict = altered(parallel, polling, (outputs, cycle) -> outputs.set(db, 7, 1));
    assertThat(Fixtures.explanation(verdict, polling))
        .contains("DB7: expected 0, got 1", "the busy flag");
  }
}
