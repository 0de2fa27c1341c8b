package dev.pinstep.scoreboards.internal.run;

import static dev.pinstep.scoreboards.internal.run.FollowedClones.COM;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.SEG;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.changed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.delayed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.failure;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.fault;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.followed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.pin;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A clone with a timing of its own: each check passes, and each of the CCB chips' fails. */
class FollowingTest {
  private static final Pin KS = pin("lc75808", "ks");
  private static final Pin DOUT = pin("lc75808", "dout");

  /** Returns the model on an oscillator that is so many times as fast. */
  private static Device atSpeed(String chip, double factor) {
    Conditions ideal = Fixtures.ideal(chip);
    Timebase other =
        new Timebase(ideal.timebase().clock(), Math.round(factor * ideal.timebase().oscillator()));
    return new ModelDevice(
        new Conditions(
            ideal.chip(),
            other,
            ideal.font(),
            ideal.timing(),
            Setup.Phase.NOMINAL,
            Set.of(),
            Map.of(),
            Set.of(),
            false,
            ideal.resetCycles()));
  }

  /** Turns the polarity of the drive over. */
  private static void mirror(Outputs pins) {
    for (Pin pin : List.of(SEG, COM)) {
      IntStream.range(0, pin.count())
          .filter(i -> pins.level(pin, i) >= 0)
          .forEach(i -> pins.set(pin, i, 4 - pins.level(pin, i)));
    }
  }

  private static boolean isNegative(Outputs pins) {
    return pins.level(COM, 0) == 3 || pins.level(COM, 1) == 3;
  }

  @ParameterizedTest(name = "{0}/{1}")
  @MethodSource("dev.pinstep.scoreboards.DirectedTestsTest#tests")
  void aCloneThatIsJustLikeTheModelPasses(String chip, String name) {
    assertThat(
            failure(
                followed(chip), name, new ModelDevice(Fixtures.playing(chip, test(chip, name)))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"lc75878, blocks, 20", "lc7981, graphic-8, 37"})
  void aPanelOfAnotherPhasePassesIfItIsFollowed(String chip, String test, int cycles) {
    List<Pin> panel = Fixtures.CHIPS.get(chip).pins().with(Pin.Role.PANEL);

    assertThat(failure(followed(chip), test, changed(chip, delayed(panel, any -> cycles))))
        .isEmpty();
    assertThat(failure(Fixtures.ideal(chip), test, changed(chip, delayed(panel, any -> cycles))))
        .isNotEmpty();
  }

  @Test
  void aSlotThatNoDatasheetGivesIsTakenAndReported() {
    Verdict verdict =
        Cosim.run(followed("lc75878"), atSpeed("lc75878", 0.5), test("lc75878", "duty-9"));

    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.taken().phrases()).contains("slot 128T");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lc75878 | demo | 4 | slot 16T, but it has to be 32 to 512T",
        "lc75810 | duty-8 | 1.5 | a frame lasts 1,024T, but the datasheet gives 1,536T",
        "lc75808 | key-read | 2 | of the key scan"
      })
  void aTimeOutsideItsRangeFailsWithBoth(String chip, String test, double speed, String message) {
    assertThat(failure(followed(chip), test, atSpeed(chip, speed))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lc75878 | demo | slot | 128T | slot 128T, but the bench says slot = \"64T\"",
        "lc75878 | demo | waveform | by-frame | only between slots, but the bench says waveform = \"by-slot\"",
        "lc75878 | demo | waveform | by-slot-low-first | a slot is low first, but the bench says",
        "lc75808 | keys-pending | request | scan-runs-on | keys are scanned while a request is pending, but",
        "lc75808 | keys-released | short-press | ignored | a press that has ended by 800T is ignored, but",
        "lc75808 | keys-rescan | rescan | if-pressed | after the keys were read, but one has to within 64T",
        "lc7981 | polarity | ma-direct-current | even-nx | puts direct current on a panel",
        "lc75811 | duty-8 | layout | accessory-last | may be \"accessory-last\""
      })
  void aCloneThatDepartsFromTheBenchsChoiceFails(
      String chip, String test, String key, String played, String message) {
    Assumption choice =
        Fixtures.CHIPS.get(chip).assumptions().stream()
            .filter(each -> each.key().equals(key))
            .findAny()
            .orElseThrow();
    Conditions named =
        followed(chip).with(Set.of(), Map.of(choice.id(), choice.alternatives().get(0)));

    assertThat(
            failure(
                named,
                test,
                new ModelDevice(Fixtures.ideal(chip).with(Set.of(), Map.of(choice.id(), played)))))
        .contains(message);
  }

  static Stream<Arguments> driveFaults() {
    return Stream.of(
        fault(
            "lc75878",
            "duty-8",
            "S10: expected level 0 (dot on), got 2",
            FollowedClones::dropsADot),
        fault(
            "lc75878",
            "demo",
            "COM3: expected level 1 (not selected), got 3",
            FollowedClones::jittersACommon),
        fault("lc75878", "demo", "should be scanned", (pins, cycle) -> pins.set(COM, 0)),
        fault(
            "lc75878",
            "sleep",
            "the drive is off because the chip is asleep",
            (pins, cycle) -> {
              if (pins.level(COM, 0) == 0 && pins.level(COM, 1) == 0 && cycle > 2000) {
                pins.set(SEG, 3, 2);
              }
            }),
        fault(
            "lc75878",
            "demo",
            "COM3 is selected after COM1",
            (pins, cycle) -> {
              int second = pins.level(COM, 1);
              pins.set(COM, 1, pins.level(COM, 2));
              pins.set(COM, 2, second);
            }),
        fault(
            "lc75878",
            "demo",
            "but earlier in this run slot 64T",
            delayed(List.of(SEG, COM), cycle -> cycle < 5000 ? 0 : 16)),
        fault(
            "lc75878",
            "demo",
            "has stayed selected for",
            delayed(List.of(SEG, COM), cycle -> Math.max(0, cycle - 5000))),
        fault(
            "lc75878",
            "demo",
            "its polarity has not evened out in 4 frames",
            (pins, cycle) -> {
              if (isNegative(pins)) {
                mirror(pins);
              }
            }),
        fault(
            "lc75878",
            "demo",
            "direct current: a slot is high for",
            new ObjLongConsumer<>() {
              int negativeFor;

              @Override
              public void accept(Outputs pins, long cycle) {
                negativeFor = isNegative(pins) ? negativeFor + 1 : 0;
                if (negativeFor > 0 && negativeFor <= 40) {
                  mirror(pins);
                }
              }
            }),
        fault(
            "lc75878",
            "ports",
            "P3: expected 1, got 0",
            (pins, cycle) -> pins.set(pin("lc75878", "p"), 2, 0)));
  }

  static Stream<Arguments> keyFaults() {
    return Stream.of(
        fault("lc75808", "key-read", "DOUT: expected 1, got 0", (pins, cycle) -> pins.set(DOUT, 0)),
        fault(
            "lc75808",
            "key-read",
            "no request has come",
            (pins, cycle) -> pins.set(DOUT, cycle > 5000 ? 1 : pins.level(DOUT, 0))),
        fault(
            "lc75808",
            "key-read",
            "after the key scan began, but the datasheet gives 800T",
            (pins, cycle) -> pins.set(DOUT, cycle > 2000 ? 0 : 1)),
        fault(
            "lc75808",
            "key-read",
            "no key scan has begun",
            (pins, cycle) -> pins.set(KS, pins.value(KS.outputBit(), 6) == 0 ? 0 : 0x3F)),
        fault(
            "lc75808",
            "key-read",
            "KS4: expected 1, got 0",
            (pins, cycle) -> pins.set(KS, 3, pins.level(KS, 0) & pins.level(KS, 3))),
        fault(
            "lc75808",
            "keys-inhibit",
            "the key scanner is off",
            (pins, cycle) ->
                pins.set(
                    KS,
                    5,
                    cycle > 3000 && pins.value(KS.outputBit(), 6) == 0 ? 1 : pins.level(KS, 5))));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource({"driveFaults", "keyFaults"})
  void aFaultOnThePinsIsNamed(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    assertThat(failure(followed(chip), test, changed(chip, fault))).contains(message);
  }
}
