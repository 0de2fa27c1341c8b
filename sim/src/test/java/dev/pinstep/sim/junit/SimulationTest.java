package dev.pinstep.sim.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.model.lc7981.Lc7981Host;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Uses the extension as a user does, on the bundled clones. */
class SimulationTest {
  /** The bundled LC75878's cycles from an input to an output. */
  private static final int LATENCY = 3;

  abstract static class OnEveryBackEnd {
    private static final Picture STRIPES =
        Picture.of(75, 8, (x, y) -> (x + y) % 3 == 0 ? Dot.ON : Dot.OFF);

    @BeforeEach
    void showStripes(Lc75878Host lcd) {
      lcd.draw(STRIPES);
      lcd.duty(Duty.EIGHTH);
      lcd.ports(0b0011);
      lcd.show();
    }

    @Test
    void theTestSeesThePictureThatItsSetUpDrew(Simulation sim) {
      assertThat(sim.picture()).isEqualTo(STRIPES);
    }

    @Test
    void singleStepsShowAnInputReachingTheOutputs(Simulation sim) {
      long start = sim.cycles();
      sim.set("inh_n", 0);
      for (int i = 0; i < LATENCY; i++) {
        sim.step();
        assertThat(sim.get("p")).isEqualTo(0b0011);
      }
      assertThat(sim.bits("p")).isEqualTo("0011");
      assertThat(sim.get("p", 1)).isEqualTo(1);
      assertThat(sim.get("p", 2)).isZero();
      sim.step();
      assertThat(sim.get("p")).isZero();
      assertThat(sim.cycles()).isEqualTo(start + LATENCY + 1);
    }

    @Test
    void signalsAreReadAndWrittenByName(Simulation sim) {
      assertThat(sim.read("driver.pc")).isEqualTo("0011");
      sim.write("driver.p", "1000");
      assertThat(sim.read("driver.p")).isEqualTo("1000");
      sim.step();
      assertThat(sim.read("driver.p")).isEqualTo("0011");
    }

    @Test
    void wrongCallsAreRefusedAndTheSimulationGoesOn(Simulation sim) {
      assertThatThrownBy(() -> sim.set("cs", 1)).hasMessageContaining("inh_n");
      assertThatThrownBy(() -> sim.get("ce")).hasMessageContaining("no output");
      assertThatThrownBy(() -> sim.get("seg")).hasMessageContaining("give an index");
      assertThatThrownBy(() -> sim.get("seg", 75)).hasMessageContaining("0 to 74");
      assertThatThrownBy(() -> sim.step(-1)).isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> sim.read("nowhere")).hasMessageContaining("nowhere");
      assertThatThrownBy(() -> sim.host(Lc7981Host.class))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("Lc75878Host");
      sim.step(10);
      assertThat(sim.get("p")).isEqualTo(0b0011);
    }
  }

  @Nested
  @OnBench(value = "lc75878", sim = "icarus", signals = true)
  class OnIcarus extends OnEveryBackEnd {}

  @Nested
  @OnBench(value = "lc75878", transport = "jna", signals = true)
  class ThroughJna extends OnEveryBackEnd {}

  @Test
  @OnBench(value = "lc7981", sim = "icarus")
  void aHostReturnsWhatTheCloneAnsweredAndTheBusIsThenReleased(Lc7981Host lcd, Simulation sim) {
    lcd.mode(Lc7981Host.Mode.GRAPHIC);
    lcd.pitch(8);
    lcd.characters(4);
    lcd.lines(4);
    lcd.address(0x100);
    lcd.write(0xA5);
    lcd.address(0x100);
    lcd.read(1);
    assertThat(lcd.readByte()).isEqualTo(0xA5);

    sim.release("db");
    sim.step(8);
    assertThat(sim.bits("db")).isEqualTo("zzzzzzzz");
    assertThatThrownBy(() -> sim.get("db"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("zzzzzzzz");
    assertThatThrownBy(() -> sim.read("clk")).hasMessageContaining("signals = true");
  }
}
