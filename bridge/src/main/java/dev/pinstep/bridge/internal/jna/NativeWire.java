package dev.pinstep.bridge.internal.jna;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Protocol;
import dev.pinstep.bridge.internal.protocol.Shape;
import dev.pinstep.bridge.internal.protocol.Waiting;
import dev.pinstep.bridge.internal.protocol.Wire;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/**
 * A wire to a board in this process. Posted requests run on a thread of its own, so that they
 * overlap with the caller's work; calls run on the caller's thread, where nothing can time them.
 */
final class NativeWire implements Wire {
  /** Native memory for one frame of the largest size; pages never touched cost nothing. */
  private static final class Block {
    private final Memory memory;
    private final long address;
    private final ByteBuffer bytes;

    Block(int payloadBytes) {
      memory = new Memory((long) Protocol.HEADER_BYTES + payloadBytes);
      address = Pointer.nativeValue(memory);
      bytes = memory.getByteBuffer(0, memory.size()).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  private record Slot(Block call, Block request, Block reply) {
    Slot(Shape shape) {
      this(
          new Block(3 * Long.BYTES),
          new Block(shape.requestLimit()),
          new Block(shape.replyLimit()));
      call.bytes.putLong(Long.BYTES, request.address).putLong(2 * Long.BYTES, reply.address);
    }
  }

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          BasicThreadFactory.builder().namingPattern("pinstep-model").daemon(true).build());
  private final Queue<Future<ByteBuffer>> untaken = new ArrayDeque<>();
  private final List<Slot> slots;
  private final Duration patience;
  private final NativeAgent.Printer printer;
  private final Future<?> powerOn;
  private volatile long session;
  private volatile boolean closing;
  private int next;
  private boolean hung;

  NativeWire(List<String> arguments, Shape shape, Duration patience, Consumer<byte[]> console) {
    this.patience = patience;
    slots = Stream.generate(() -> new Slot(shape)).limit(CAPACITY).toList();
    printer = (bytes, count) -> console.accept(bytes.getByteArray(0, count));
    byte[] packed = (String.join("\0", arguments) + "\0").getBytes(UTF_8);
    powerOn = worker.submit(() -> session = NativeAgent.open(packed, arguments.size(), printer));
  }

  @Override
  public ByteBuffer buffer(int payloadBytes) {
    return slots.get(next).request().bytes;
  }

  @Override
  public void post(ByteBuffer request) {
    Slot slot = slots.get(next);
    next = (next + 1) % CAPACITY;
    untaken.add(worker.submit(() -> closing ? slot.reply().bytes : answer(slot)));
  }

  @Override
  public ByteBuffer take() {
    return noteHang(() -> Waiting.awaitOldest(untaken, patience));
  }

  @Override
  public ByteBuffer call(ByteBuffer request) {
    if (session == 0) {
      await(powerOn);
    }
    return answer(slots.get(next));
  }

  private ByteBuffer answer(Slot slot) {
    slot.call().bytes.putLong(0, session);
    NativeAgent.answer(slot.call().address);
    return slot.reply().bytes;
  }

  private void await(Future<?> result) {
    noteHang(() -> Waiting.await(result, patience));
  }

  private <T> T noteHang(Supplier<T> waiting) {
    try {
      return waiting.get();
    } catch (BridgeException e) {
      hung = true;
      throw e;
    }
  }

  /** Frees everything on the worker, so that a board still running keeps what it needs. */
  @Override
  public void close() {
    closing = true;
    Future<?> freed = worker.submit(this::free);
    worker.shutdown();
    if (!hung) {
      await(freed);
    }
  }

  private void free() {
    try {
      NativeAgent.close(session);
    } finally {
      // JNA frees a callback's stub once the callback is unreachable.
      Reference.reachabilityFence(printer);
    }
    for (Slot slot : slots) {
      slot.call().memory.close();
      slot.request().memory.close();
      slot.reply().memory.close();
    }
  }
}
