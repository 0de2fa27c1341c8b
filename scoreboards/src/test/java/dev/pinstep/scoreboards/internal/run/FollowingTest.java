package dev.pinstep.scoreboards.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.CycleDevice;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.ForwardingDevice;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A clone with a timing of its own: each check passes, and each fails. */
class FollowingTest {
  /** Reads with no expectations of their own, so that only the scoreboard can object. */
  private static final Map<String, TestCase> READS =
      Map.of(
          "key-read",
              Fixtures.plain(
                  "key-read",
                  "",
                  Lc75808Host.class,
                  lcd -> {
                    lcd.scanLines(0x3F);
                    lcd.press(7);
                    lcd.awaitRequest();
                    lcd.readKeys(33);
                    lcd.awaitRequest();
                  }),
          "data-read",
              Fixtures.plain(
                  "data-read",
                  "",
                  Lc7981Host.class,
                  lcd -> {
                    lcd.address(0);
                    lcd.write(0xFF);
                    lcd.address(0);
                    lcd.read(2);
                  }));

  private static final Pin SEG = pin("lc75878", "seg");
  private static final Pin COM = pin("lc75878", "com");
  private static final Pin KS = pin("lc75808", "ks");
  private static final Pin DOUT = pin("lc75808", "dout");

  private static Conditions followed(String chip) {
    return Fixtures.ideal(chip).with(Timing.IMMEDIATE, Setup.Phase.FREE);
  }

  private static Pin pin(String chip, String name) {
    return Fixtures.CHIPS.get(chip).pins().find(name).orElseThrow();
  }

  private static TestCase test(String chip, String name) {
    return READS.containsKey(name) ? READS.get(name) : Fixtures.directed(chip, name);
  }

  private static String failure(Conditions conditions, String name, Device clone) {
    TestCase test = test(conditions.chip().name(), name);
    return Fixtures.explanation(Cosim.run(conditions, clone, test), test);
  }

  /** Returns the model, with its outputs changed in each cycle. */
  private static Device clone(String chip, ObjLongConsumer<Outputs> change) {
    return new CycleDevice(Fixtures.ideal(chip)) {
      @Override
      protected Outputs sample(long cycle, long inputs, Outputs ran) {
        change.accept(ran, cycle);
        return ran;
      }
    };
  }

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

  /** Makes some pins late, by so many cycles in each cycle. */
  private static ObjLongConsumer<Outputs> late(List<Pin> pins, LongUnaryOperator cycles) {
    List<Outputs> history = new ArrayList<>();
    return (outputs, cycle) -> {
      history.add(outputs.copy());
      Outputs then = history.get((int) Math.max(0, history.size() - 1 - cycles.applyAsLong(cycle)));
      pins.forEach(pin -> outputs.set(pin, then));
    };
  }

  private static ObjLongConsumer<Outputs> late(String name, int cycles) {
    return late(List.of(pin("lc7981", name)), any -> cycles);
  }

  private static ObjLongConsumer<Outputs> stuck(String name, int level) {
    return (pins, cycle) -> pins.set(pin("lc7981", name), level);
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

    assertThat(failure(followed(chip), test, clone(chip, late(panel, any -> cycles)))).isEmpty();
    assertThat(failure(Fixtures.ideal(chip), test, clone(chip, late(panel, any -> cycles))))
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

  private static Arguments fault(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    return Arguments.of(chip, test, message, fault);
  }

  static Stream<Arguments> driveFaults() {
    return Stream.of(
        fault(
            "lc75878",
            "duty-8",
            "S10: expected level 0 (dot on), got 2",
            (pins, cycle) -> {
              if (pins.level(COM, 2) % 4 == 0 && pins.level(COM, 0) % 2 == 1) {
                pins.set(SEG, 9, 2);
              }
            }),
        fault(
            "lc75878",
            "demo",
            "COM3: expected level 1 (not selected), got 3",
            (pins, cycle) -> {
              if (pins.level(COM, 2) == 1 && cycle % 8 == 0) {
                pins.set(COM, 2, 3);
              }
            }),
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
            late(List.of(SEG, COM), cycle -> cycle < 5000 ? 0 : 16)),
        fault(
            "lc75878",
            "demo",
            "has stayed selected for",
            late(List.of(SEG, COM), cycle -> Math.max(0, cycle - 5000))),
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

  @ParameterizedTest(name = "{2}")
  @MethodSource({"driveFaults", "keyFaults", "rasterFaults"})
  void aFaultOnThePinsIsNamed(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    assertThat(failure(followed(chip), test, clone(chip, fault))).contains(message);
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

    assertThat(failure(dark, test, clone(chip, fault))).contains(message);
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

    assertThat(failure(timed, "graphic-8", clone("lc7981", fault.get()))).contains(message);
    assertThat(
            Cosim.run(followed("lc7981"), clone("lc7981", fault.get()), test("lc7981", "graphic-8"))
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
}
