package dev.pinstep.benchmarks;

import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.run.Conditions;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Device;
import dev.pinstep.scoreboards.internal.run.PowerOn;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The pin changes that every contender gets: the power-on reset, then a round over and over. */
record Workload(Conditions conditions, List<Hold> powerOn, List<Hold> round) {
  /** Packed inputs, and the cycles for which they last. */
  record Hold(long inputs, long cycles) {}

  /** Makes a round of what a test does to a device's pins. */
  static Workload of(Conditions conditions, Device device, TestCase test) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    Verdict verdict = Cosim.run(conditions, new Recorder(device, changes), test);
    Checked.requirePass(verdict);
    long start = PowerOn.length(conditions);
    return new Workload(
        conditions, holds(changes, 0, start), holds(changes, start, verdict.cycles()));
  }

  private static List<Hold> holds(NavigableMap<Long, Long> changes, long from, long until) {
    List<Hold> holds = new ArrayList<>();
    for (long now = from; now < until; ) {
      Long next = changes.higherKey(now);
      long end = next == null ? until : Math.min(until, next);
      holds.add(new Hold(changes.floorEntry(now).getValue(), end - now));
      now = end;
    }
    return holds;
  }

  long roundCycles() {
    return round.stream().mapToLong(Hold::cycles).sum();
  }

  /** Plays rounds, the last one cut short, on a stage that has had its power-on reset. */
  void play(Stage stage, long cycles) {
    long left = cycles;
    for (int i = 0; left > 0; i = i + 1 == round.size() ? 0 : i + 1) {
      Hold hold = round.get(i);
      stage.hold(hold.inputs, Math.min(left, hold.cycles));
      left -= hold.cycles;
    }
  }

  /** A device that notes, by cycle, the inputs which it passes on. */
  private record Recorder(Device device, NavigableMap<Long, Long> noted) implements Device {
    @Override
    public int capacity() {
      return device.capacity();
    }

    @Override
    public void send(long[] changes, int count, long end) {
      for (int i = 0; i < count; i++) {
        noted.put(changes[2 * i], changes[2 * i + 1]);
      }
      device.send(changes, count, end);
    }

    @Override
    public void receive(Trace outputs) {
      device.receive(outputs);
    }

    @Override
    public void close() {
      device.close();
    }
  }
}
