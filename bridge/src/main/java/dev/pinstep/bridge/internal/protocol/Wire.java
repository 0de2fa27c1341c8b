package dev.pinstep.bridge.internal.protocol;

import java.nio.ByteBuffer;

/**
 * Carries {@link Frames} to an agent, and one reply to each back, in order. Waiting calls throw
 * {@link dev.pinstep.bridge.internal.protocol.BridgeException} if no reply comes.
 */
public interface Wire {
  /** How many requests may be unanswered. */
  int CAPACITY = 8;

  /** Returns a buffer in which to write the next request. */
  ByteBuffer buffer(int payloadBytes);

  /** Sends the frame in the buffer last handed out, without waiting. */
  void post(ByteBuffer request);

  /** Waits for the oldest reply. It is valid until the next call on this wire. */
  ByteBuffer take();

  /** Sends a request while none is unanswered, and waits for its reply. */
  default ByteBuffer call(ByteBuffer request) {
    post(request);
    return take();
  }

  /** Ends the connection to the agent. */
  void close();
}
