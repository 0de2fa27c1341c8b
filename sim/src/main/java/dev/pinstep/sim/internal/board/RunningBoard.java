package dev.pinstep.sim.internal.board;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.drive.Device;
import java.util.Arrays;

/** A board in a running simulator. It belongs to one thread at a time. */
public final class RunningBoard implements Device {
  private static final String CLONE = "clone.";

  private final Link link;
  private final long idle;

  /** The board's inputs at the end of the last batch. They are 0 when the chip's are idle. */
  private final long[] inputs = new long[1];

  private final long[] sample;

  /** The outputs of the last single step, as a record of a trace. */
  private final long[] stepped;

  private long[] changes = new long[0];
  private long[] records = new long[0];
  private long nextCycle;
  private int inFlight;

  /** Whether the oldest batch not yet received ran as a single step. */
  private boolean stepWaits;

  /** Whether the last batch received did, so that {@link #stepped} still holds. */
  private boolean stepHolds;

  private boolean stepChanged;

  RunningBoard(Link link, long idle) {
    this.link = link;
    this.idle = idle;
    sample = new long[2 * link.outputWords()];
    stepped = new long[1 + sample.length];
  }

  @Override
  public int capacity() {
    return link.capacity();
  }

  @Override
  public int longestBatch() {
    return Math.max(BATCH_CYCLES, link.bestBatchCycles());
  }

  @Override
  public void send(long[] pinChanges, int count, long end) {
    if (count > 0) {
      inputs[0] = pinChanges[2 * count - 1] ^ idle;
    }
    if (end == nextCycle + 1 && inFlight == 0 && !stepWaits) {
      step();
    } else {
      sendBatch(pinChanges, count, end);
    }
    nextCycle = end;
  }

  private void step() {
    link.step(inputs, sample);
    stepChanged =
        !stepHolds || !Arrays.equals(sample, 0, sample.length, stepped, 1, stepped.length);
    stepped[0] = nextCycle;
    System.arraycopy(sample, 0, stepped, 1, sample.length);
    stepWaits = true;
  }

  private void sendBatch(long[] pinChanges, int count, long end) {
    if (changes.length < 2 * count) {
      changes = new long[2 * Math.max(2 * count, BATCH_CYCLES)];
    }
    for (int i = 0; i < 2 * count; i += 2) {
      changes[i] = pinChanges[i];
      changes[i + 1] = pinChanges[i + 1] ^ idle;
    }
    link.send(changes, count, end);
    inFlight++;
    if (records.length < (end - nextCycle) * stepped.length) {
      records = new long[Math.max((int) (end - nextCycle), BATCH_CYCLES) * stepped.length];
    }
  }

  @Override
  public void receive(Trace outputs) {
    stepHolds = stepWaits;
    if (stepWaits) {
      stepWaits = false;
      outputs.addAll(stepped, stepChanged ? 1 : 0);
    } else {
      outputs.addAll(records, link.receive(records));
      inFlight--;
    }
  }

  /**
   * Reads a signal of the clone. It needs a build with signal access, and no batch in flight.
   *
   * @param name a name below the clone's top module, such as {@code core.counter}
   * @return a character from {@code 01xz} for each bit, leftmost first
   * @throws IllegalArgumentException if there is no such signal
   */
  public String read(String name) {
    return link.read(CLONE + name);
  }

  /**
   * Sets a signal of the clone until the clone next assigns it, on the terms of {@link #read}.
   *
   * @throws IllegalArgumentException if there is no such signal, or the bits do not fit it
   */
  public void write(String name, String bits) {
    link.write(CLONE + name, bits);
  }

  @Override
  public void close() {
    link.close();
  }
}
