package dev.pinstep.bridge.internal.protocol;

import dev.pinstep.bridge.internal.protocol.BridgeException.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Waits for an agent, never without a deadline. */
public final class Waiting {
  private static final long SPIN_NANOS = 200_000;

  private Waiting() {}

  /**
   * Takes the oldest answer from a queue. If it is the only one, the caller is reacting to the
   * clone. Such an answer comes sooner than a sleeping thread wakes, so this stays awake a moment.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed rests on it: the simulator needs the core.
  public static <T> T awaitOldest(Queue<? extends Future<T>> answers, Duration patience) {
    Future<T> answer = answers.remove();
    long start = System.nanoTime();
    while (answers.isEmpty() && !answer.isDone() && System.nanoTime() - start < SPIN_NANOS) {
      Thread.yield();
    }
    return await(answer, patience);
  }

  /** Waits for an answer, and throws a {@link BridgeException} if it fails or comes too late. */
  public static <T> T await(Future<T> answer, Duration patience) {
    try {
      return answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      BigDecimal seconds = BigDecimal.valueOf(patience.toMillis(), 3).stripTrailingZeros();
      throw new BridgeException(
          Kind.HUNG, "no answer came within " + seconds.toPlainString() + " s", e);
    } catch (ExecutionException e) {
      Throwable root = ExceptionUtils.getRootCause(e);
      throw new BridgeException(Kind.LOST, String.valueOf(root.getMessage()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BridgeException(Kind.LOST, "the wait was interrupted", e);
    }
  }
}
