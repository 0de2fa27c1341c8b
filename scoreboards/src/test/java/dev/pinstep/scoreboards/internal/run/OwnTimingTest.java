package dev.pinstep.scoreboards.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.CycleDevice;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code compare = "picture"} and {@code phase = "lock"}: each check passes, and each fails. */
class OwnTimingTest {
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

  private static Conditions conditions(String chip, Setup.Phase phase) {
    return Fixtures.ideal(chip).with(Timing.IMMEDIATE, phase);
  }

  private static Pin pin(String chip, String name) {
    return Fixtures.CHIPS.get(chip).pins().find(name).orElseThrow();
  }

  private static String failure(
      String chip, String name, Setup.Phase phase, ObjLongConsumer<Outputs> fault) {
    Conditions conditions = conditions(chip, phase);
    TestCase test = READS.containsKey(name) ? READS.get(name) : Fixtures.directed(chip, name);
    Device device =
        new CycleDevice(conditions) {
          @Override
          protected Outputs sample(long cycle, long inputs, Outputs ran) {
            fault.accept(ran, cycle);
            return ran;
          }
        };
    return Fixtures.explanation(Cosim.run(conditions, device, test), test);
  }

  /** Makes the panel pins so many cycles late, as a frame of another phase would. */
  private static ObjLongConsumer<Outputs> latePanel(String chip, int cycles) {
    Deque<Outputs> line = new ArrayDeque<>();
    return (outputs, cycle) -> {
      line.add(outputs.copy());
      Outputs late = line.size() > cycles ? line.remove() : line.element();
      Fixtures.CHIPS.get(chip).pins().with(Pin.Role.PANEL).forEach(pin -> outputs.set(pin, late));
    };
  }

  @ParameterizedTest(name = "{0}/{1}")
  @MethodSource("dev.pinstep.scoreboards.DirectedTestsTest#tests")
  void aCloneThatIsJustLikeTheModelPassesInBothModes(String chip, String name) {
    TestCase test = Fixtures.directed(chip, name);
    for (Setup.Phase phase : List.of(Setup.Phase.FREE, Setup.Phase.LOCK)) {
      Verdict verdict =
          Cosim.run(conditions(chip, phase), new ModelDevice(Fixtures.ideal(chip)), test);
      assertThat(Fixtures.explanation(verdict, test)).as("%s", phase).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"lc75878, blocks", "lc7981, graphic-8"})
  void aPanelOfAnotherPhasePassesOnItsPicturesButNotOnItsPins(String chip, String test) {
    assertThat(failure(chip, test, Setup.Phase.FREE, latePanel(chip, 37))).isEmpty();
    assertThat(failure(chip, test, Setup.Phase.FIXED, latePanel(chip, 37))).isNotEmpty();
  }

  @Test
  void aLockedPhaseIsTakenOnceAndThenHeldToTheCycle() {
    ObjLongConsumer<Outputs> late = latePanel("lc75878", 37);
    assertThat(failure("lc75878", "demo", Setup.Phase.LOCK, late)).isEmpty();
    ObjLongConsumer<Outputs> before = latePanel("lc75878", 37);
    ObjLongConsumer<Outputs> after = latePanel("lc75878", 38);
    ObjLongConsumer<Outputs> slipping =
        (outputs, cycle) -> {
          Outputs other = outputs.copy();
          before.accept(cycle < 5000 ? outputs : other, cycle);
          after.accept(cycle < 5000 ? other : outputs, cycle);
        };
    assertThat(failure("lc75878", "demo", Setup.Phase.LOCK, slipping)).contains("at cycle 5,");
  }

  @Test
  void anExpectationOnWaivedDotsIsDroppedWhileThePhaseIsStillBeingLocked() {
    Conditions waived =
        Fixtures.waiving("lc75878", "lc75878.format-1-10").with(Timing.IMMEDIATE, Setup.Phase.LOCK);
    TestCase test = Fixtures.directed("lc75878", "duty-change");
    Verdict verdict =
        Cosim.run(waived, new ModelDevice(waived.with(Timing.IMMEDIATE, Setup.Phase.FIXED)), test);
    assertThat(Fixtures.explanation(verdict, test)).isEmpty();
  }

  private static Arguments fault(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    return Arguments.of(chip, test, message, fault);
  }

  static Stream<Arguments> faults() {
    Pin seg = pin("lc75878", "seg");
    Pin com = pin("lc75878", "com");
    Pin db = pin("lc7981", "db");
    Pin ma = pin("lc7981", "ma");
    Pin we = pin("lc7981", "we_n");
    Outputs lastWrite = new Outputs(1);
    return Stream.of(
        fault(
            "lc75878",
            "duty-8",
            "column 9, row 2: the model expects it",
            (pins, cycle) -> {
              if (pins.level(com, 2) % 4 == 0 && pins.level(com, 0) % 2 == 1) {
                pins.set(seg, 9, 2);
              }
            }),
        fault(
            "lc75878",
            "demo",
            "direct current: COM3",
            (pins, cycle) -> {
              if (pins.level(com, 2) == 1 && cycle % 8 == 0) {
                pins.set(com, 2, 3);
              }
            }),
        fault("lc75878", "demo", "should be scanned", (pins, cycle) -> pins.set(com, 0)),
        fault(
            "lc75878",
            "sleep",
            "should rest",
            (pins, cycle) -> {
              if (pins.level(com, 0) == 0 && pins.level(com, 1) == 0 && cycle > 7000) {
                pins.set(
                    com,
                    cycle / 64 % 2 == 0
                        ? 0b001_001_001_001_001_001_001_100
                        : 0b001_001_001_001_001_001_100_001);
              }
            }),
        fault(
            "lc75878",
            "ports",
            "P3: expected 1, got 0",
            (pins, cycle) -> pins.set(pin("lc75878", "p"), 2, 0)),
        fault(
            "lc75808",
            "key-read",
            "DOUT: expected 1, got 0",
            (pins, cycle) -> pins.set(pin("lc75808", "dout"), 0)),
        fault("lc7981", "data-read", "DB3: expected 1, got 0", (pins, cycle) -> pins.set(db, 3, 0)),
        fault(
            "lc7981",
            "demo",
            "should be of 20H to 0001H, but was of 20H to 0000H",
            (pins, cycle) -> pins.set(ma, 0, 0)),
        fault(
            "lc7981",
            "demo",
            "m_a has not turned",
            (pins, cycle) -> pins.set(pin("lc7981", "m_a"), 0)),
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
        fault("lc7981", "demo", "never came", (pins, cycle) -> pins.set(we, 1)),
        fault(
            "lc7981",
            "demo",
            "no command asked for",
            (pins, cycle) -> pins.set(we, cycle == 20_000 ? 0 : pins.level(we, 0))),
        fault(
            "lc7981",
            "demo",
            "m_b has the same polarity",
            (pins, cycle) -> pins.set(pin("lc7981", "m_b"), 0)));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void whatAPanelOrAHostWouldNoticeFailsOnPictures(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    assertThat(failure(chip, test, Setup.Phase.FREE, fault)).contains(message);
  }
}
