package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
  private static final Path FIXTURES = Pinstep.ROOT.resolve("cli/src/test/resources/init");
  private static final List<String> DEAD =
      List.of("init", "--chip", "lc75878", "--top", "dead", "--sim", "icarus", "-D", "LEVELS=0");

  @TempDir private Path folder;

  @Test
  void aStrangersClonePassesWithNoLineEdited() throws IOException {
    Path example = Pinstep.ROOT.resolve("examples/lc75878-spi");
    List<Path> sources = copy(example.resolve("src"));
    copy(example.resolve("include"));

    Pinstep init = init("lcd_top", "-I", folder.resolve("include"), sources).expect(0);

    assertThat(init.out()).contains("divides by 40", "pinstep verify " + bench());
    assertThat(bench())
        .content()
        .contains("\"src/lcd_top.v\"", "inh_n = \"nINH\"  # guess", "compare = \"picture\"")
        .contains("seg = { 0 = \"01\", 2 = \"00\", 4 = \"10\" }")
        .contains("[choices]", "waveform = \"by-slot\"")
        .doesNotContain("TODO:", "measured");
    Pinstep.run("verify", bench(), "--out", folder.resolve("out")).expect(0);
  }

  @Test
  void latencyAndAPolarityThatTheNameHidesAreMeasured() throws IOException {
    Path rtl = Pinstep.ROOT.resolve("rtl");
    List<Path> shared = copy(rtl.resolve("common"));

    init("barless", FIXTURES.resolve("barless.v"), rtl.resolve("lc75878/lc75878.v"), shared)
        .expect(0);

    assertThat(bench())
        .content()
        .contains("inh_n = \"INH\"", "input = 2", "output = 1", "and passed")
        .doesNotContain("phase =", "picture");
  }

  @Test
  void aBuggyCloneInAnOddFolderStillGetsAFileThatVerifyReads() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("my [rtl] #1"));
    Path source = Files.copy(FIXTURES.resolve("dead.v"), odd.resolve("dead.v"));

    Pinstep init = Pinstep.run(DEAD, "--out", bench(), source).expect(0);

    assertThat(init.out()).contains("Settle each TODO", "--sim icarus");
    assertThat(bench())
        .content()
        .contains("# TODO: No timing was found", "\"my [rtl] #1/dead.v\"", "p = false  # TODO");
    Pinstep.run("verify", bench(), "--sim", "icarus", "--test", "demo", "--out", odd).expect(1);
  }

  @Test
  void aCloneThatEndsItsSimulatorStillGetsAFileAndNothingElse() {
    Pinstep.run(DEAD, "-D", "QUITS", "--out", bench(), FIXTURES.resolve("dead.v")).expect(0);

    assertThat(bench()).content().contains("# TODO: The clone could not be measured", "$finish");
    assertThat(folder.toFile().list()).containsExactly("clone.toml");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Files.writeString(bench(), "mine");

    Pinstep init = Pinstep.run(DEAD, "--out", bench(), FIXTURES.resolve("dead.v")).expect(2);

    assertThat(init.err()).contains("exists already", "--out");
    assertThat(bench()).hasContent("mine");
  }

  @Test
  void badInputIsRefusedAndLeavesNoFile() {
    Path dead = FIXTURES.resolve("dead.v");

    assertThat(init("dead", folder.resolve("gone.v")).expect(2).err()).contains("gone.v");
    assertThat(init("dead", "-I", "nowhere", dead).expect(2).err()).contains("nowhere");
    assertThat(init("dead.v", dead).expect(2).err()).contains("no Verilog name");
    assertThat(init("dead", "--sim", "icarus", "-D", "LEVELS=(", dead).expect(3).err())
        .contains("dead.v");
    assertThat(folder).isEmptyDirectory();
  }

  private Path bench() {
    return folder.resolve("clone.toml");
  }

  private Pinstep init(String top, Object... more) {
    List<Object> arguments =
        new ArrayList<>(List.of("init", "--chip", "lc75878", "--top", top, "--out", bench()));
    arguments.addAll(List.of(more));
    return Pinstep.run(arguments.toArray());
  }

  /** Copies a folder of Verilog into the test's own, and returns the copies. */
  private List<Path> copy(Path from) throws IOException {
    Path to = Files.createDirectory(folder.resolve(from.getFileName()));
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.sorted().toList()) {
        copies.add(Files.copy(file, to.resolve(file.getFileName())));
      }
    }
    return copies;
  }
}
