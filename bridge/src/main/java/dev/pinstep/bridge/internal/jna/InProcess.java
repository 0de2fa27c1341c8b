package dev.pinstep.bridge.internal.jna;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.bridge.internal.protocol.Shape;
import dev.pinstep.bridge.internal.protocol.WireLink;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Runs Verilated boards inside the JVM, through JNA. */
public final class InProcess {
  private InProcess() {}

  /**
   * Powers on a board.
   *
   * @param agentLibrary the shared library built from {@code jna.cpp}
   * @param arguments the command line that the socket's host process would get
   * @param patience how long the link waits for one batch
   * @param console receives what the design prints, on any thread
   */
  public static Link start(
      Path agentLibrary,
      List<String> arguments,
      Shape shape,
      Duration patience,
      Consumer<byte[]> console) {
    NativeAgent.load(agentLibrary);
    return new WireLink(new NativeWire(arguments, shape, patience, console), shape);
  }
}
