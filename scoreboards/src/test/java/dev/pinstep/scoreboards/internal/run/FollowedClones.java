package dev.pinstep.scoreboards.internal.run;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import org.junit.jupiter.params.provider.Arguments;

/** Makes clones out of the model, and runs them beside a follower. */
final class FollowedClones {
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

  static final Pin SEG = pin("lc75878", "seg");
  static final Pin COM = pin("lc75878", "com");

  private FollowedClones() {}

  static Conditions followed(String chip) {
    return Fixtures.ideal(chip).with(Timing.IMMEDIATE, Setup.Phase.FREE);
  }

  static Pin pin(String chip, String name) {
    return Fixtures.CHIPS.get(chip).pins().find(name).orElseThrow();
  }

  static TestCase test(String chip, String name) {
    return READS.containsKey(name) ? READS.get(name) : Fixtures.directed(chip, name);
  }

  static String failure(Conditions conditions, String name, Device clone) {
    TestCase test = test(conditions.chip().name(), name);
    return Fixtures.explanation(Cosim.run(conditions, clone, test), test);
  }

  /** Returns the model, with its outputs changed in each cycle. */
  static Device changed(String chip, ObjLongConsumer<Outputs> change) {
    return new CycleDevice(Fixtures.ideal(chip)) {
      @Override
      protected Outputs sample(long cycle, long inputs, Outputs ran) {
        change.accept(ran, cycle);
        return ran;
      }
    };
  }

  /** Makes some pins late, by so many cycles in each cycle. */
  static ObjLongConsumer<Outputs> delayed(List<Pin> pins, LongUnaryOperator cycles) {
    List<Outputs> history = new ArrayList<>();
    return (outputs, cycle) -> {
      history.add(outputs.copy());
      Outputs then = history.get((int) Math.max(0, history.size() - 1 - cycles.applyAsLong(cycle)));
      pins.forEach(pin -> outputs.set(pin, then));
    };
  }

  static Arguments fault(String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    return Arguments.of(chip, test, message, fault);
  }

  /** Turns the LC75878's dot on S10 and COM3 off. */
  static void dropsADot(Outputs pins, long cycle) {
    if (pins.level(COM, 2) % 4 == 0 && pins.level(COM, 0) % 2 == 1) {
      pins.set(SEG, 9, 2);
    }
  }

  /** Gives its COM3 the other resting level in every eighth cycle. */
  static void jittersACommon(Outputs pins, long cycle) {
    if (pins.level(COM, 2) == 1 && cycle % 8 == 0) {
      pins.set(COM, 2, 3);
    }
  }
}
