package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a simulator would hide, or trip over, is judged alike on each simulator and transport. */
class HiddenFaultsTest {
  private static final String WRAPPER =
      """
      module wrapper (
          input clk, rst, osc_tick, ce, cl, di, inh_n, vdet_n, input [4:0] ki, output [5:0] ks,
          output [179:0] seg, output [29:0] com, output [3:0] p, output [6:0] vlcd0, %s dout
      );
        wire released;
        wire [3:0] ports;
        lc75808 chip (.dout(released), .p(ports), .*);
        %s
      endmodule
      """;

  private static final String OPEN_DRAIN = "assign dout = released ? 1'bz : 1'b0;";
  private static final String PORTS = "assign p = ports;";

  @TempDir Path folder;

  static Stream<List<String>> simulators() {
    return Stream.of(
        List.of("--sim", "icarus"), List.of("--sim", "verilator"), List.of("--transport", "jna"));
  }

  @ParameterizedTest
  @MethodSource("simulators")
  void anOpenDrainIsPulledUp(List<String> simulator) throws IOException {
    verify(wrap("output", OPEN_DRAIN + PORTS), "keys-first-bits", simulator).expect(0);
    verify(wrap("inout", OPEN_DRAIN + PORTS), "keys-first-bits", simulator).expect(0);

    Path dead = wrap("output", "assign dout = released ? 1'b1 : 1'bz;" + PORTS);
    assertThat(verify(dead, "keys-first-bits", simulator).expect(1).out())
        .contains("DOUT: expected 0, got 1");
  }

  @ParameterizedTest
  @MethodSource("simulators")
  void anOutputThatFloatsFails(List<String> simulator) throws IOException {
    Path bench =
        wrap("output", OPEN_DRAIN + "assign p = {ports[3:2], inh_n ? ports[1] : 1'bz, ports[0]};");

    assertThat(verify(bench, "demo", simulator).expect(1).out())
        .contains("P2: expected 0, got X or Z; 1 pin differs");
  }

  @ParameterizedTest
  @MethodSource("simulators")
  void theClonesOwnAssertionEndsTheTest(List<String> simulator) throws IOException {
    Path bench =
        wrap(
            "output",
            OPEN_DRAIN
                + PORTS
                + "always @(posedge clk) assert (ports !== 4'h3) else $error(\"three\");");

    assertThat(verify(bench, "ports", simulator).expect(3).out())
        .contains("$error", "wrapper.sv:8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void aChangeInACommandFileIsBuilt(String sim) throws IOException {
    Path bench = wrap("output", OPEN_DRAIN + "assign p = ports ^ `FLIP;");
    Path inner = Files.writeString(folder.resolve("inner.f"), "+define+FLIP=0\n");
    Path outer = Files.writeString(folder.resolve("outer.f"), "-f " + inner + "\n");
    Files.writeString(
        bench,
        "\n[arguments]\n%s = [\"-f\", \"%s\"]\n".formatted(sim, outer),
        StandardOpenOption.APPEND);
    verify(bench, "demo", List.of("--sim", sim)).expect(0);

    Files.writeString(inner, "+define+FLIP=1\n");

    assertThat(verify(bench, "demo", List.of("--sim", sim)).expect(1).out())
        .contains("P1: expected");
  }

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void aByteOrderMarkIsPassedOverAndErrorsNameTheFile(String sim) throws IOException {
    Path bench = wrap("output", OPEN_DRAIN + PORTS);
    Path source = bench.resolveSibling("wrapper.sv");
    Files.writeString(source, "\uFEFF" + Files.readString(source));
    verify(bench, "demo", List.of("--sim", sim)).expect(0);

    Files.writeString(
        source, Files.readString(source).replace("wire released;", "wire released;;)"));
    assertThat(verify(bench, "demo", List.of("--sim", sim)).expect(3).out())
        .contains(source + ":5");
  }

  /** Returns the bench of the bundled LC75808, behind some logic on DO and the ports. */
  private Path wrap(String direction, String logic) throws IOException {
    Path bench = Fault.copyClone("lc75808", Files.createTempDirectory(folder, "clone"));
    Files.writeString(bench.resolveSibling("wrapper.sv"), WRAPPER.formatted(direction, logic));
    return Files.writeString(
        bench,
        Files.readString(bench)
            .replace("top = \"lc75808\"", "top = \"wrapper\"")
            .replace("sources = [", "sources = [\"wrapper.sv\","));
  }

  private Pinstep verify(Path bench, String test, List<String> simulator) {
    return Pinstep.run(
        "verify",
        bench,
        "--test",
        test,
        simulator,
        "--no-hints",
        "--shrink",
        0,
        "--out",
        folder.resolve("out"));
  }
}
