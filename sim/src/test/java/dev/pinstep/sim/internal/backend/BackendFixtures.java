package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.protocol.Link;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The test designs, and ordinary options. */
public final class BackendFixtures {
  public static final Duration PATIENCE = Duration.ofMinutes(1);
  public static final BuildOptions PLAIN = new BuildOptions(false, false);

  private BackendFixtures() {}

  public static Path file(String name) {
    return Path.of("src/test/resources/dev/pinstep/sim/internal/backend", name).toAbsolutePath();
  }

  static String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Sources sources(Path... files) {
    return new Sources(List.of(files), List.of(), Map.of(), List.of());
  }

  public static Design byteDesign(Sources sources) {
    return new Design(sources, text("byte_board.v"), 8, 8, 0);
  }

  static RunOptions run(Path folder, String... plusArguments) {
    return run(folder, 1, PATIENCE, plusArguments);
  }

  static RunOptions run(Path folder, long seed, Duration patience, String... plusArguments) {
    return new RunOptions(
        seed, List.of(plusArguments), Map.of(), List.of(), log(folder), null, patience, 1000);
  }

  public static Path log(Path folder) {
    return folder.resolve("run.log");
  }

  /** Starts a test class in a JVM of its own. */
  public static Process jvm(Class<?> main, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("pinstep."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Steps a board of one word each way, and returns its output. */
  static long step(Link link, long input) {
    long[] out = new long[2];
    link.step(new long[] {input}, out);
    return out[0];
  }
}
