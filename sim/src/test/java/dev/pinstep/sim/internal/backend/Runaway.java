package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.sim.SimulatorException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** A JVM whose clone loops for ever, for tests that must kill it or cannot stop the loop. */
final class Runaway {
  private Runaway() {}

  static Process launch(Backend backend, Path folder, Duration patience) throws IOException {
    return BackendFixtures.jvm(
        Runaway.class, backend.name(), folder.toString(), patience.toString());
  }

  public static void main(String[] arguments) {
    RunOptions options =
        BackendFixtures.run(Path.of(arguments[1]), 1, Duration.parse(arguments[2]));
    try (Link link = Playground.build(Backend.valueOf(arguments[0])).start(options)) {
      Playground.run(link, 100, 10, Playground.Fault.SPIN.input());
    } catch (SimulatorException e) {
      System.out.println(e.getMessage());
    }
  }
}
