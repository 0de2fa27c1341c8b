package dev.pinstep.scoreboards.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.ForwardingDevice;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model is the clone, but misses the bit that makes it blink. */
class BlinkTest {
  private static final Pinout PINS = Fixtures.CHIPS.get("lc7981").pins();
  private static final Pin DB = PINS.find("db").orElseThrow();
  private static final Pin RS = PINS.find("rs").orElseThrow();
  private static final Pin E = PINS.find("e").orElseThrow();
  private static final long BLINK_BIT = 8L * Long.lowestOneBit(DB.inputMask());

  @ParameterizedTest
  @CsvSource({"cursor-blink, has been marked for", "character-blink, has been plain for"})
  void aCellThatNeverTurnsFails(String name, String message) {
    TestCase test = Fixtures.directed("lc7981", name);
    Conditions ideal = Fixtures.ideal("lc7981");
    Device steady =
        new ForwardingDevice(new ModelDevice(ideal)) {
          private long instruction;

          @Override
          public void send(long[] changes, int count, long end) {
            long[] heard = changes.clone();
            for (int i = 1; i < 2 * count; i += 2) {
              instruction =
                  RS.isHigh(heard[i]) && E.isHigh(heard[i]) ? DB.in(heard[i]) : instruction;
              heard[i] &= instruction == 0 && !RS.isHigh(heard[i]) ? ~BLINK_BIT : -1;
            }
            super.send(heard, count, end);
          }
        };

    Verdict verdict = Cosim.run(ideal.with(Timing.IMMEDIATE, Setup.Phase.FREE), steady, test);

    assertThat(Fixtures.explanation(verdict, test)).contains(message, "but it has to blink");
  }
}
