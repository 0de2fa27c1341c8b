package dev.pinstep.benchmarks;

import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.board.Board;
import java.util.function.Consumer;

/** Pinstep on one back end, comparing every output on every cycle. */
record Checked(MeasuredClone subject, Board board) {
  /** Plays the test itself, so that making its stimulus is part of the time. */
  double batched(RecordedRun recorded) {
    return time(recorded, cosim -> cosim.play(recorded.test().stimulus()));
  }

  /** Waits for the verdict on each cycle and reads its outputs, as a JUnit test that steps does. */
  double stepped(RecordedRun recorded) {
    InputSequence sequence = recorded.sequence();
    return time(
        recorded,
        cosim -> {
          for (int i = sequence.from(PowerOn.length(recorded.conditions()));
              i < sequence.size();
              i++) {
            long inputs = sequence.inputs(i);
            for (long left = sequence.cycles(i); left > 0; left--) {
              cosim.play(sequencer -> sequencer.hold(inputs, 1));
              cosim.catchUp();
              cosim.outputs();
            }
          }
        });
  }

  private double time(RecordedRun recorded, Consumer<Cosim> driver) {
    try (Device device = subject.start(board, recorded.conditions())) {
      // The simulator has started once it has answered.
      Cosim cosim = new Cosim(recorded.conditions(), device);
      cosim.catchUp();
      long began = System.nanoTime();
      driver.accept(cosim);
      Verdict verdict = RecordedRun.passed(cosim.finish(false));
      double seconds = (System.nanoTime() - began) / 1e9;
      if (verdict.cycles() < recorded.cycles()) {
        throw new IllegalStateException("the run was shorter than its workload");
      }
      return seconds;
    }
  }
}
