package dev.pinstep.scoreboards.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.predict.VectorPredictor;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One pin's timing leaves the expectations of the others where they are. */
class PinTimingTest {
  private static final Conditions IDEAL = Fixtures.ideal("lc75878");
  private static final Latency USUAL = new Latency(2, 0, 0);

  /** Each expectation waits for the clone, so that the next change of INH is not yet known. */
  private static final TestCase INHIBITS =
      Fixtures.plain(
          "inhibits",
          "",
          Lc75878Host.class,
          lcd -> {
            lcd.duty(Duty.EIGHTH);
            lcd.ports(9);
            lcd.pause(Span.cycles(20));
            for (int level : new int[] {0, 1, 0, 1}) {
              lcd.expectDots(0, 0, Picture.of(1, 1, (x, y) -> Picture.Dot.UNKNOWN));
              lcd.pin("inh_n", level);
              lcd.pause(Span.cycles(200));
            }
          });

  private static Conditions with(Map<String, Latency> outputs) {
    Map<String, Latency> pins = new HashMap<>(outputs);
    pins.put("inh_n", new Latency(0, 0, 0));
    return IDEAL.with(new Timing(USUAL, pins, 1), Setup.Phase.FIXED);
  }

  private static final Conditions EARLY_CONTRAST = with(Map.of("vlcd0", new Latency(1, 0, 1)));

  @Test
  void anEarlyOutputDoesNotDelayAnEarlyInput() {
    Verdict verdict = Cosim.run(EARLY_CONTRAST, new ModelDevice(with(Map.of())), INHIBITS);
    assertThat(Fixtures.explanation(verdict, INHIBITS)).isEmpty();
  }

  @Test
  void norDoesItInVectors() {
    Pin ports = IDEAL.chip().pins().find("p").orElseThrow();
    Pin inhibit = IDEAL.chip().pins().find("inh_n").orElseThrow();
    Stimulus looking =
        Stimulus.of(
            Lc75878Host.class,
            lcd -> {
              lcd.ports(0xF);
              lcd.pause(Span.cycles(20));
              lcd.expectBlank();
              lcd.pin("inh_n", 0);
              lcd.pause(Span.cycles(20));
            });
    VectorPredictor.play(
        EARLY_CONTRAST,
        looking,
        (cycle, inputs, value, care) -> {
          long high = value[ports.outputBit() / Long.SIZE] >>> ports.outputBit() & 1;
          assertThat(high == 1 && !inhibit.isHigh(inputs))
              .as("P1 under INH in cycle %d", cycle)
              .isFalse();
        });
  }
}
