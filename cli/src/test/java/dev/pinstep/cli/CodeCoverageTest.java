package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeCoverageTest {
  private static final String ADDED = "reg [15:0] still; always @(posedge clk) still <= 0;";
  private static final String DEAD = "always @(posedge clk) if (rst && !rst) $display(\"never\");";

  @TempDir static Path clones;
  @TempDir Path out;

  private static Path source() {
    return clones.resolve("a b/lc7981/lc7981.v");
  }

  /** Adds a register that only noise toggles, and a branch that is never taken. */
  @BeforeAll
  static void addDeadCode() throws IOException {
    Fault.copyClone("lc7981", clones.resolve("a b"));
    String text = Files.readString(source());
    Files.writeString(source(), text.replace("endmodule", ADDED + "\n" + DEAD + "\nendmodule"));
  }

  private String measure(String backEnd, String... tests) throws IOException {
    List<String> chosen = Stream.of(tests).map(test -> "--test=" + test).toList();
    Path bench = source().resolveSibling("bench.toml");
    Pinstep run =
        Pinstep.run(
            "verify", bench, "--code-coverage", Pinstep.backEnd(backEnd), chosen, "--out", out);
    assertThat(run.expect(0).out()).containsPattern("lc7981: lines [\\d.]+% .*toggles [\\d.]+%");
    return Files.readString(out.resolve("lc7981/code-coverage.txt"));
  }

  private int covered(String kind) throws IOException {
    return Pinstep.results(out)
        .getAsJsonObject("code_coverage")
        .getAsJsonObject("lc7981")
        .getAsJsonObject(kind)
        .get("covered")
        .getAsInt();
  }

  @Test
  void deadCodeIsNamedAndNeitherNoiseNorTheBoardCounts() throws IOException {
    String missed = measure("verilator", "read", "chip-select", "master");
    int dead = Files.readAllLines(source()).indexOf(DEAD) + 1;
    assertThat(missed).contains(source() + ": not run: " + dead + "\n");
    assertThat(missed.lines().filter(line -> line.contains("not toggled: still["))).hasSize(16);
    assertThat(out.resolve("lc7981/code-coverage.info"))
        .content()
        .contains("SF:" + source(), "DA:" + dead + ",0\n");
    assertThat(out.resolve("lc7981/code-coverage.dat"))
        .content()
        .contains("lc7981_core.v")
        .doesNotContain("pinstep_board.v", "_parts.v");
  }

  @Test
  void runsAddUpAndAnEarlierRunDoesNotCount() throws IOException {
    measure("verilator", "read", "bit-operations");
    int lines = covered("lines");
    int toggles = covered("toggles");
    measure("verilator", "read");
    assertThat(covered("lines")).isPositive().isLessThan(lines);
    assertThat(covered("toggles")).isPositive().isLessThan(toggles);
  }

  @Test
  void theBranchesOfAFunctionAreCountedAsTheyAreTaken() throws IOException {
    Path registers = source().resolveSibling("lc7981_registers.v");
    String text = Files.readString(registers);
    long line = text.substring(0, text.indexOf("horizontal_pitch = HP_8")).lines().count();
    String missed = measure("verilator", "graphic-8");
    assertThat(missed.lines().filter(each -> each.startsWith(registers + ": not run")))
        .singleElement()
        .asString()
        .containsPattern(" " + (line + 1) + "\\b")
        .doesNotContainPattern(" " + line + "\\b");
  }

  @Test
  void bothTransportsCountAlike() throws IOException {
    assertThat(measure("jna", "read", "master")).isEqualTo(measure("verilator", "read", "master"));
  }

  @Test
  void icarusIsRefused() {
    Pinstep run =
        Pinstep.run("verify", "lc7981", "--code-coverage", "--sim", "icarus", "--out", out);
    assertThat(run.expect(2).err()).contains("Icarus cannot measure code coverage");
  }
}
