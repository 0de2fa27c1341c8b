package dev.pinstep.model.ccb.internal.follow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.lc75811.internal.Lc75811;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutionTimesTest {
  /** 12 cycles to a T, so that the usual 8.1T are 98 cycles. */
  private static final Timebase TIME = new Timebase(3_600_000, 300_000);

  private static final int ALLOWED = 98;

  private final List<String> broken = new ArrayList<>();
  private final ExecutionTimes times =
      new ExecutionTimes(
          new Setup(TIME)
              .withPhase(Setup.Phase.FREE)
              .withObserver(
                  new Observer() {
                    @Override
                    public void broke(long cycle, Pin pin, String how, Assumption... restsOn) {
                      broken.add(how);
                    }
                  }),
          new Lc75811().pins().find("seg").orElseThrow());

  private long cycle;

  private void show(int allowed, int delay) {
    cycle += 10_000;
    times.start(
        new Execution(
            "write", allowed == 0 ? "a setting" : "a write", cycle, cycle + allowed, allowed),
        true);
    times.see(cycle + delay, false);
  }

  @Test
  void anInstructionThatIsAlwaysLateByTheSameTimeFails() {
    show(0, 2);
    IntStream.range(0, 6).forEach(any -> show(ALLOWED, 144));

    assertThat(broken)
        .containsExactly("a write takes 40 us to show, but the datasheet gives it 27.222 us");
  }

  @Test
  void theClonesOwnLatencyIsNoPartOfIt() {
    show(0, 40);
    IntStream.range(0, 6).forEach(any -> show(ALLOWED, 144));

    assertThat(broken).isEmpty();
  }

  @Test
  void aDelayThatVariesComesFromDrawingTheLine() {
    show(0, 2);
    IntStream.range(0, 12).forEach(round -> show(ALLOWED, 144 + 40 * round));

    assertThat(broken).isEmpty();
  }
}
