package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.protocol.Link;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Java side of {@code playground_board.v}. */
public final class Playground {
  static final long STROBE = 1L << 8;
  static final long COUNT = 1L << 16;
  static final long HOST_DRIVES = 1L << 24;
  static final long PULL_UP = 1L << 25;

  /** The longs in a record: the cycle, two values and two masks. */
  static final int RECORD = 5;

  /** What the clone can be told to do wrong, in the order of its numbers. */
  public enum Fault {
    NONE,
    FINISH,
    FINISH_TWICE,
    STOP,
    ERROR,
    FATAL,
    FLOOD,
    RING,
    SPIN,
    SAY_ERROR;

    public long input() {
      return (long) Arrays.asList(values()).indexOf(this) << 40;
    }
  }

  /** A field of {@code out}. */
  public enum Field {
    BUS(0, 8),
    DRIVEN(8, 8),
    REGISTERED(16, 8),
    STROBED(24, 8),
    COUNTER(32, 8),
    HEARD(40, 8),
    LOOKED_UP(48, 8),
    STROBE_RISES(56, 4),
    STROBE_FALLS(60, 4),
    NEVER_RESET(64, 32),
    AT_FALL(96, 8),
    PROBE(104, 8);

    private final int low;
    private final int width;

    Field(int low, int width) {
      this.low = low;
      this.width = width;
    }

    private long in(long[] words, int offset) {
      return words[offset + low / 64] >>> (low % 64) & ((1L << width) - 1);
    }
  }

  /** The outputs on one cycle. */
  public static final class Sample {
    final long cycle;
    private final long[] words;

    Sample(long cycle, long[] words) {
      this.cycle = cycle;
      this.words = words;
    }

    public long get(Field field) {
      return field.in(words, 0);
    }

    long unknown(Field field) {
      return field.in(words, 2);
    }
  }

  private Playground() {}

  /** Returns the input that makes the clone drive some bits of the bus, with those of 0x33. */
  static long cloneDrives(int bits) {
    return (long) bits << 32;
  }

  public static Design design() {
    Sources sources = BackendFixtures.sources(BackendFixtures.file("playground.v"));
    return new Design(sources, BackendFixtures.text("playground_board.v"), 48, 112, 16);
  }

  static Build build(Backend backend) {
    return backend.simulator().build(design(), new BuildOptions(true, true));
  }

  public static Link start(Backend backend, Path folder, String... plusArguments) {
    return build(backend).start(BackendFixtures.run(folder, plusArguments));
  }

  public static Sample step(Link link, long input) {
    long[] out = new long[RECORD - 1];
    link.step(new long[] {input}, out);
    return new Sample(-1, out);
  }

  /** Sends a batch, given as pairs of a cycle and an input. */
  static void send(Link link, long endCycle, long... changes) {
    link.send(changes, changes.length / 2, endCycle);
  }

  static List<Sample> receive(Link link) {
    long[] records = new long[RECORD * Link.MAX_BATCH_CYCLES];
    int count = link.receive(records);
    List<Sample> samples = new ArrayList<>();
    for (int at = 0; at < count * RECORD; at += RECORD) {
      samples.add(new Sample(records[at], Arrays.copyOfRange(records, at + 1, at + RECORD)));
    }
    return samples;
  }

  static List<Sample> run(Link link, long endCycle, long... changes) {
    send(link, endCycle, changes);
    return receive(link);
  }
}
