package dev.pinstep.scoreboards.internal.run;

import static dev.pinstep.scoreboards.internal.run.FollowedClones.changed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.delayed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.failure;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.fault;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.followed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.pin;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.ForwardingDevice;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each check of a followed LC7981 fails. */
class FollowingRasterTest {
  private static ObjLongConsumer<Outputs> late(String name, int cycles) {
    return delayed(List.of(pin("lc7981", name)), any -> cycles);
  }

  private static ObjLongConsumer<Outputs> stuck(String name, int level) {
    return (pins, cycle) -> pins.set(pin("lc7981", name), level);
  }

  static Stream<Arguments> rasterFaults() {
    Pin we = pin("lc7981", "we_n");

    Outputs lastWrite = new Outputs(1);
    return Stream.of(
        fault(
            "lc7981",
            "data-read",
            "DB3: expected 1, got 0",
            (pins, cycle) -> pins.set(pin("lc7981", "db"), 3, 0)),
        fault("lc7981", "graphic-8", "D1: expected 1 (dot on), got 0", stuck("d1", 0)),
        fault("lc7981", "graphic-8", "D2: expected 1 (dot on), got 0", stuck("d2", 0)),
        fault(
            "lc7981",
            "demo",
            "cpo: its period is 2T, but a master gives its own clock",
            (pins, cycle) -> pins.set(pin("lc7981", "cpo"), cycle / 4 % 2)),
        fault("lc7981", "demo", "no line is latched", stuck("cl1", 0)),
        fault("lc7981", "demo", "none is marked as the first", stuck("flm", 0)),
        fault("lc7981", "demo", "flm: it changes while CL2 is high", late("flm", 2)),
        fault("lc7981", "demo", "m_b: it turns, but CL1 has not just fallen", late("m_b", 8)),
        fault("lc7981", "polarity", "m_a is high for 0%", stuck("m_a", 0)),
        fault("lc7981", "polarity", "m_b is high for 0%", stuck("m_b", 0)),
        fault("lc7981", "demo", "cpo: it stands still", stuck("cpo", 0)),
        fault(
            "lc7981",
            "polarity",
            "a master has given no pulse",
            (pins, cycle) -> pins.set(pin("lc7981", "sync_n").outputBit(), 1, 1, 0)),
        fault(
            "lc7981",
            "polarity",
            "after CPO rose, but the datasheet allows 100 ns",
            late("sync_n", 2)),
        fault(
            "lc7981",
            "demo",
            "should be of 20H to 0001H, but was of 20H to 0000H",
            (pins, cycle) -> pins.set(pin("lc7981", "ma"), 0, 0)),
        fault(
            "lc7981",
            "polarity",
            "a second pulse within one frame",
            (pins, cycle) -> {
              int sync = pin("lc7981", "sync_n").outputBit();
              pins.set(
                  sync,
                  1,
                  cycle > 20_000 && (cycle + 30) % 32 < 4 ? 0 : pins.value(sync, 1),
                  pins.unknown(sync, 1));
            }),
        fault("lc7981", "demo", "we_n is X", (pins, cycle) -> pins.set(we, new Outputs(1))),
        fault(
            "lc7981",
            "demo",
            "against the RAM",
            (pins, cycle) -> {
              if (pins.level(we, 0) == 0) {
                lastWrite.set(pins);
              }
              pins.set(pin("lc7981", "md"), cycle < 100 ? pins : lastWrite);
            }),
        fault("lc7981", "demo", "never came", stuck("we_n", 1)),
        fault(
            "lc7981",
            "demo",
            "no command asked for",
            (pins, cycle) -> pins.set(we, cycle == 20_000 ? 0 : pins.level(we, 0))));
  }

  static Stream<Arguments> clockFaults() {
    Pin cl2 = pin("lc7981", "cl2");
    Pin flm = pin("lc7981", "flm");
    return Stream.of(
        fault(
            "lc7981",
            "demo",
            "dots, but Hp x HN is",
            (pins, cycle) -> pins.set(cl2, cycle / 4 == 5000 ? 0 : pins.level(cl2, 0))),
        fault(
            "lc7981",
            "demo",
            "lines, but Nx is",
            (pins, cycle) -> pins.set(flm, cycle > 15_000 ? 0 : pins.level(flm, 0))),
        fault("lc7981", "demo", "cl1: it rises while CL2 is high", late("cl1", 2)));
  }

  /** The dots are ignored, or they would be the first to be wrong. */
  @ParameterizedTest(name = "{2}")
  @MethodSource("clockFaults")
  void aFaultOfThePanelsClocksIsNamed(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    Conditions dark = Fixtures.ignoring(chip, "d1", "d2").with(Timing.IMMEDIATE, Setup.Phase.FREE);

    assertThat(failure(dark, test, changed(chip, fault))).contains(message);
  }

  static Stream<Arguments> writeCycles() {
    Pin we = pin("lc7981", "we_n");
    Supplier<ObjLongConsumer<Outputs>> halved =
        () -> (pins, cycle) -> pins.set(we, cycle % 4 < 2 ? 1 : pins.level(we, 0));
    return Stream.of(
        Arguments.of(
            "MD changes as WE rises", (Supplier<ObjLongConsumer<Outputs>>) () -> late("md", 6)),
        Arguments.of(
            "MA changes together with WE",
            (Supplier<ObjLongConsumer<Outputs>>) () -> late("ma", 2)),
        Arguments.of("WE is too short", halved));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("writeCycles")
  void aWriteCycleOfItsOwnIsReportedOrFailsIfTheBenchNamesIt(
      String message, Supplier<ObjLongConsumer<Outputs>> fault) {
    Conditions timed = followed("lc7981").with(Set.of(), Map.of("lc7981.write-cycle", "timed"));

    assertThat(failure(timed, "graphic-8", changed("lc7981", fault.get()))).contains(message);
    assertThat(
            Cosim.run(
                    followed("lc7981"), changed("lc7981", fault.get()), test("lc7981", "graphic-8"))
                .taken()
                .phrases())
        .anyMatch(phrase -> phrase.startsWith(message));
  }

  @Test
  void aSlaveThatIgnoresSyncFails() {
    long sync = pin("lc7981", "sync_n").inputMask();
    long[] pulses = {0};
    Device deafAfterOne =
        new ForwardingDevice(new ModelDevice(Fixtures.ideal("lc7981"))) {
          @Override
          public void send(long[] changes, int count, long end) {
            long[] heard = changes.clone();
            for (int i = 0; i < count; i++) {
              heard[2 * i + 1] |= (heard[2 * i + 1] & sync) == 0 && pulses[0]++ > 0 ? sync : 0;
            }
            super.send(heard, count, end);
          }
        };

    assertThat(failure(followed("lc7981"), "slave", deafAfterOne))
        .contains("a slave latches its first line");
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("rasterFaults")
  void aFaultOnThePinsIsNamed(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    assertThat(failure(followed(chip), test, changed(chip, fault))).contains(message);
  }
}
