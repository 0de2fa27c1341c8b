package example.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.sim.junit.ChipTests;
import dev.pinstep.sim.junit.OnBench;
import dev.pinstep.sim.junit.Simulation;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@OnBench("../lc75878-spi/bench.toml")
class PanelTest {
  @TestFactory
  Stream<DynamicTest> regression(ChipTests tests) {
    return tests.all();
  }

  @Test
  void thePanelShowsWhatWasSent(Lc75878Host lcd, Simulation sim) {
    Picture checks = Picture.of(75, 8, (x, y) -> (x + y) % 2 == 0 ? Dot.ON : Dot.OFF);
    lcd.draw(checks);
    lcd.duty(Duty.EIGHTH);
    lcd.show();
    assertEquals(checks, sim.picture());
  }

  @Test
  void inhibitClearsThePortsInTheFourthCycle(Lc75878Host lcd, Simulation sim) {
    lcd.ports(0b0101);
    lcd.expectPin("p", 0b0101);

    sim.set("inh_n", 0);
    sim.step(3);
    assertEquals(0b0101, sim.get("p"));
    sim.step();
    assertEquals(0, sim.get("p"));
  }
}
