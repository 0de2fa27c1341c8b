package dev.pinstep.sim.junit;

import static org.assertj.core.api.Assertions.catchThrowable;

import dev.pinstep.model.Bits;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.model.lc7981.Lc7981Host;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Tests that mostly fail, for {@link BenchExtensionTest} to run. */
@OnBench(Cases.FAULTY)
class Cases {
  static final String FAULTY = "src/test/resources/dev/pinstep/sim/junit/faulty.toml";

  @TestFactory
  Stream<DynamicTest> regression(ChipTests tests) {
    return Stream.of("ports", "sleep", "duty-9", "de?o").flatMap(tests::matching);
  }

  @TestFactory
  Stream<DynamicTest> noSuchTest(ChipTests tests) {
    return tests.matching("nothing*");
  }

  @Test
  void mismatch(Lc75878Host lcd, Simulation sim) {
    catchThrowable(() -> sim.set("nowhere", 1));
    for (int i = 0; i < 50; i++) {
      sim.step();
    }
    lcd.ports(0b1110);
    sim.step(10);
    throw new IllegalStateException("the test ran on after a mismatch");
  }

  @Test
  void caughtMismatch(Lc75878Host lcd, Simulation sim) {
    catchThrowable(
        () -> {
          lcd.ports(0b1110);
          sim.step(10);
        });
  }

  @Test
  void mismatchAfterTheLastLine(Lc75878Host lcd, Simulation sim) {
    sim.set("inh_n", 0);
    lcd.ports(0b1110);
    sim.step(10);
    sim.set("inh_n", 1);
  }

  @Test
  @OnBench(value = "lc75878", sim = "icarus", signals = true, seed = 5)
  void writtenSignal(Lc75878Host lcd, Simulation sim) {
    lcd.ports(0);
    sim.step(10);
    sim.write("driver.settings", "0000000000001");
    sim.step(10);
  }

  @Test
  void endedSimulator(Lc75878Host lcd, Simulation sim) {
    lcd.ports(0b1010);
    sim.step(10);
  }

  @Test
  void wrongExpectation(Lc75878Host lcd) {
    lcd.ports(1);
    lcd.expectPin("p", 2);
  }

  @Test
  @OnBench("src/test/resources/dev/pinstep/sim/junit/portless.toml")
  void unjudgedExpectation(Lc75878Host lcd) {
    lcd.ports(1);
    lcd.expectPin("p", 2);
  }

  @Test
  void wrongHost(Lc7981Host lcd) {
    lcd.show();
  }

  @Test
  void aborted(Simulation sim) {
    Assumptions.abort("not today");
  }

  @RepeatedTest(2)
  void brokenRule(Lc75878Host lcd) {
    lcd.send(Lc75878Host.ADDRESS, Bits.parse("101"));
  }
}
