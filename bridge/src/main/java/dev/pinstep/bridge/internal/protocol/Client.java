package dev.pinstep.bridge.internal.protocol;

/** A test that has been admitted. It sends one request at a time, and waits for the reply. */
public interface Client {
  /**
   * Waits for the next request, for as long as the test stays connected.
   *
   * @throws BridgeException if the test has gone, or has broken the protocol
   */
  Request receive();

  /** Answers the last request. If the test has gone, the next {@link #receive} says so. */
  void send(Reply reply);
}
