package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the plug-in of docs/plugins.md as that page does, and verifies its clone. */
class PluginTest {
  private static final Path EXAMPLE = Pinstep.ROOT.resolve("examples/plugin");

  @TempDir static Path folder;
  private static Path jar;

  private static void tool(String name, Stream<?> arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(out, out, arguments.map(String::valueOf).toArray(String[]::new));
    assertThat(status).as("%s", printed).isZero();
  }

  @BeforeAll
  static void build() throws IOException {
    Path classes = folder.resolve("classes");
    jar = folder.resolve("latch8.jar");
    try (Stream<Path> sources = Files.list(EXAMPLE.resolve("src/main/java/example/latch"))) {
      tool(
          "javac",
          Stream.concat(
              Stream.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes),
              sources));
    }
    tool(
        "jar",
        Stream.of(
            "--create",
            "--file",
            jar,
            "-C",
            classes,
            ".",
            "-C",
            EXAMPLE.resolve("src/main/resources"),
            "."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void aChipFromAJarVerifiesItsClone(String sim) {
    Pinstep run =
        Pinstep.run(
            "verify",
            EXAMPLE.resolve("latch8.toml"),
            "--plugin",
            jar,
            "--sim",
            sim,
            "--out",
            folder);
    assertThat(run.expect(0).out()).contains("PASS latch8/bytes");
  }

  @Test
  void aFaultInItsCloneIsCaughtAndTheReplayLoadsThePluginAgain() throws IOException {
    Path bench = Files.copy(EXAMPLE.resolve("latch8.toml"), folder.resolve("faulty.toml"));
    Files.writeString(
        folder.resolve("latch8.v"),
        Files.readString(EXAMPLE.resolve("latch8.v")).replace("posedge store", "posedge shift"));
    Pinstep run = Pinstep.run("verify", bench, "--plugin", jar, "--sim", "icarus", "--out", folder);
    assertThat(run.expect(1).out()).contains("Q7: expected 0, got X", "--plugin " + jar);
  }

  @Test
  void itsStepsAreListed() {
    assertThat(Pinstep.run("chips", "latch8", "--plugin", jar).expect(0).out())
        .contains("shift {byte 0x00..0xFF}");
  }

  @Test
  void aFileThatIsNoPluginIsRefused() {
    assertThat(Pinstep.run("chips", "--plugin", EXAMPLE.resolve("latch8.v")).expect(2).err())
        .contains("is no plug-in");
  }
}
