package dev.pinstep.benchmarks;

import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Device;
import dev.pinstep.scoreboards.internal.run.PowerOn;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.board.Board;
import java.util.function.Consumer;

/** Pinstep on one back end, comparing every output on every cycle. */
record Checked(Clone subject, Board board) {
  /** Plays the test itself, so that making its stimulus is part of the time. */
  double batched(Take take) {
    return time(take, cosim -> cosim.play(take.test().stimulus()));
  }

  /** Waits for the verdict on each cycle and reads its outputs, as a JUnit test that steps does. */
  double stepped(Take take) {
    Holds holds = take.holds();
    return time(
        take,
        cosim -> {
          for (int i = holds.from(PowerOn.length(take.conditions())); i < holds.size(); i++) {
            long inputs = holds.inputs(i);
            for (long left = holds.cycles(i); left > 0; left--) {
              cosim.play(stage -> stage.hold(inputs, 1));
              cosim.catchUp();
              cosim.outputs();
            }
          }
        });
  }

  private double time(Take take, Consumer<Cosim> driver) {
    try (Device device = subject.start(board, take.conditions())) {
      // The simulator has started once it has answered.
      Cosim cosim = new Cosim(take.conditions(), device);
      cosim.catchUp();
      long began = System.nanoTime();
      driver.accept(cosim);
      Verdict verdict = Take.passed(cosim.finish(false));
      double seconds = (System.nanoTime() - began) / 1e9;
      if (verdict.cycles() < take.cycles()) {
        throw new IllegalStateException("the run was shorter than its workload");
      }
      return seconds;
    }
  }
}
