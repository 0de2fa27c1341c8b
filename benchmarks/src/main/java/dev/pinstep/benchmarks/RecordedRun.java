package dev.pinstep.benchmarks;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.ForwardingDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One run of a workload on a checked clone, noted so that others can get the very same inputs.
 *
 * @param test what was played
 * @param last the clone's outputs at the end
 */
record RecordedRun(
    Conditions conditions, TestCase test, InputSequence sequence, Verdict verdict, Outputs last) {
  static RecordedRun of(Conditions conditions, TestCase test, Device device) {
    Recorder recorder = new Recorder(device);
    Cosim cosim = new Cosim(conditions, recorder);
    cosim.play(test.stimulus());
    Verdict verdict = passed(cosim.finish(false));
    InputSequence sequence =
        InputSequence.ofChanges(recorder.noted.build().toArray(), verdict.cycles());
    return new RecordedRun(conditions, test, sequence, verdict, cosim.outputs());
  }

  static Verdict passed(Verdict verdict) {
    if (!verdict.passed()) {
      throw new IllegalStateException("the clone failed: " + verdict.failure().orElseThrow());
    }
    return verdict;
  }

  long cycles() {
    return verdict.cycles();
  }

  /** Returns the share of all output bits and cycles that were compared. */
  double compared() {
    long bits = conditions.chip().pins().outputs().stream().mapToLong(Pin::width).sum();
    return (double) verdict.comparedBits() / (bits * cycles());
  }

  /**
   * Shows that somebody else really ran the workload: it must end as this run did, wherever the
   * model knows the outputs.
   *
   * @param bits the board's outputs, the highest first
   */
  void requireSameEnd(String who, String bits) {
    Pinout pins = conditions.chip().pins();
    Trace expected = sequence.play(conditions.chip().model(conditions.setup()), pins.outputWords());
    for (Pin pin : pins.outputs()) {
      for (int bit = pin.outputBit(); bit < pin.outputBit() + pin.width(); bit++) {
        if (pin.direction() != Pin.Direction.BOTH
            && isKnown(expected, bit)
            && bits.charAt(bits.length() - 1 - bit) != '0' + last.value(bit, 1)) {
          throw new IllegalStateException(who + " ended with another " + pin.name());
        }
      }
    }
  }

  private static boolean isKnown(Trace trace, int bit) {
    return IntStream.range(0, trace.size())
        .allMatch(record -> ((trace.unknown(record, bit >> 6) >>> bit) & 1) == 0);
  }

  /** A device that notes the changes which it passes on. */
  private static final class Recorder extends ForwardingDevice {
    private final LongStream.Builder noted = LongStream.builder();

    Recorder(Device device) {
      super(device);
    }

    @Override
    public void send(long[] changes, int count, long end) {
      Arrays.stream(changes, 0, 2 * count).forEach(noted);
      super.send(changes, count, end);
    }
  }
}
