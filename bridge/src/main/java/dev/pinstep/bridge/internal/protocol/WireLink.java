package dev.pinstep.bridge.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.bridge.internal.protocol.BridgeException.Kind;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/** The simulator role of the protocol, over either transport. */
public final class WireLink implements Link {
  private final Wire wire;
  private final Shape shape;
  private final ChangeCodec codec;

  /** The end cycle of each batch in flight, as a ring that starts at {@link #oldest}. */
  private final long[] ends = new long[Wire.CAPACITY];

  private int oldest;
  private int inFlight;
  private long sentCycles;
  private long receivedCycles;
  private boolean closed;
  private @Nullable BridgeException failure;

  /** Takes over a wire to an agent whose board has run no cycle yet. */
  public WireLink(Wire wire, Shape shape) {
    this.wire = wire;
    this.shape = shape;
    this.codec = new ChangeCodec(shape);
  }

  @Override
  public int inputWords() {
    return shape.inputWords();
  }

  @Override
  public int outputWords() {
    return shape.outputWords();
  }

  @Override
  public int capacity() {
    return Wire.CAPACITY;
  }

  /** To the wire, each batch is only a cost. */
  @Override
  public int bestBatchCycles() {
    return MAX_BATCH_CYCLES;
  }

  @Override
  public void send(long[] changes, int count, long endCycle) {
    requireAlive();
    Validate.validState(inFlight < ends.length, "too many batches are in flight");
    checkBatch(changes, count, endCycle);
    int stride = 1 + inputWords();
    ByteBuffer request = beginRun((int) (endCycle - sentCycles), count);
    for (int at = 0; at < count * stride; at += stride) {
      codec.encode(request, (int) (changes[at] - sentCycles), changes, at + 1);
    }
    wire.post(Frames.end(request));
    ends[(oldest + inFlight++) % ends.length] = endCycle;
    sentCycles = endCycle;
  }

  private void checkBatch(long[] changes, int count, long endCycle) {
    long cycles = endCycle - sentCycles;
    if (cycles < 1 || cycles > MAX_BATCH_CYCLES) {
      throw new IllegalArgumentException(
          "a batch has 1 to " + MAX_BATCH_CYCLES + " cycles, not " + cycles);
    }
    int stride = 1 + inputWords();
    Validate.isTrue(count >= 0 && count <= changes.length / stride, "count is beyond the array");
    long earliest = sentCycles;
    for (int at = 0; at < count * stride; at += stride) {
      if (changes[at] < earliest || changes[at] >= endCycle) {
        throw new IllegalArgumentException(
            "the change at cycle " + changes[at] + " is out of order or outside its batch");
      }
      earliest = changes[at] + 1;
    }
  }

  private ByteBuffer beginRun(int cycles, int records) {
    int bytes = Integer.BYTES + records * inputWords() * Protocol.CHANGE_BYTES;
    return Frames.begin(wire.buffer(bytes), Protocol.RUN).putInt(cycles);
  }

  @Override
  public int receive(long[] into) {
    requireAlive();
    Validate.validState(inFlight > 0, "no batch is in flight");
    long end = ends[oldest];
    try {
      ByteBuffer reply = expect(wire.take(), Protocol.OUTPUTS);
      int records = codec.decode(reply, receivedCycles, (int) (end - receivedCycles), into);
      oldest = (oldest + 1) % ends.length;
      inFlight--;
      receivedCycles = end;
      return records;
    } catch (BridgeException e) {
      throw fail(e, end);
    }
  }

  @Override
  public void step(long[] inputs, long[] out) {
    requireIdle();
    if (inputs.length < inputWords() || out.length < 2 * outputWords()) {
      throw new IllegalArgumentException("an array is too short for its vector");
    }
    ByteBuffer request = beginRun(1, 1);
    codec.encode(request, 0, inputs, 0);
    try {
      codec.decodeStep(expect(wire.call(Frames.end(request)), Protocol.OUTPUTS), out);
    } catch (BridgeException e) {
      throw fail(e, receivedCycles + 1);
    }
    receivedCycles = ++sentCycles;
  }

  @Override
  public String read(String name) {
    return ask(Protocol.READ, name, Protocol.VALUE);
  }

  @Override
  public void write(String name, String bits) {
    Validate.isTrue(
        !bits.isEmpty() && StringUtils.containsOnly(bits, "01xz"),
        "bits are 0, 1, x or z, not \"%s\"",
        bits);
    ask(Protocol.WRITE, bits + " " + name, Protocol.WRITTEN);
  }

  private String ask(int opcode, String text, int answer) {
    requireIdle();
    byte[] bytes = text.getBytes(UTF_8);
    Validate.isTrue(bytes.length <= Protocol.MAX_TEXT_BYTES, "the request is too long");
    ByteBuffer request = Frames.begin(wire.buffer(bytes.length), opcode).put(bytes);
    try {
      ByteBuffer reply = wire.call(Frames.end(request));
      if (Frames.opcode(reply) == Protocol.DECLINED) {
        throw new IllegalArgumentException(Frames.text(reply, 0));
      }
      return Frames.text(expect(reply, answer), 0);
    } catch (BridgeException e) {
      throw fail(e, receivedCycles + 1);
    }
  }

  private static ByteBuffer expect(ByteBuffer reply, int opcode) {
    int actual = Frames.opcode(reply);
    if (actual == opcode) {
      return reply;
    }
    if (actual == Protocol.STOPPED && Frames.payloadBytes(reply) >= Long.BYTES) {
      long cycle = reply.getLong(Protocol.HEADER_BYTES);
      throw new BridgeException(
          Kind.STOPPED,
          String.format(Locale.ROOT, "%s, in cycle %,d", Frames.text(reply, Long.BYTES), cycle));
    }
    throw new BridgeException(
        Kind.LOST, String.format("the agent answered with opcode 0x%04x", actual));
  }

  /** Remembers a failure, and names the batch unless the agent has named the very cycle. */
  private BridgeException fail(BridgeException cause, long endCycle) {
    BridgeException located = cause;
    if (cause.kind() != Kind.STOPPED) {
      String cycles =
          endCycle == receivedCycles + 1
              ? String.format(Locale.ROOT, "cycle %,d", receivedCycles)
              : String.format(Locale.ROOT, "cycles %,d to %,d", receivedCycles, endCycle - 1);
      located = new BridgeException(cause.kind(), cause.getMessage() + ", in " + cycles, cause);
    }
    failure = located;
    return located;
  }

  private void requireIdle() {
    requireAlive();
    if (inFlight != 0) {
      throw new IllegalStateException("a batch is in flight");
    }
  }

  private void requireAlive() {
    if (failure != null) {
      throw failure;
    }
    if (closed) {
      throw new IllegalStateException("the link is closed");
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      wire.close();
    }
  }
}
