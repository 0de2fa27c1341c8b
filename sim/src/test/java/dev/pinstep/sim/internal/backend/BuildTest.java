package dev.pinstep.sim.internal.backend;

import static dev.pinstep.sim.internal.backend.BackendFixtures.PLAIN;
import static dev.pinstep.sim.internal.backend.BackendFixtures.byteDesign;
import static dev.pinstep.sim.internal.backend.BackendFixtures.sources;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.Port.Direction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** From Verilog of many kinds to a build, and when the cache may answer. */
class BuildTest {
  private Path folder;
  private Path adder;

  @BeforeEach
  void writeAdder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("mon clone à l'essai"));
    adder = Files.writeString(folder.resolve("adder é.v"), BackendFixtures.text("adder.v"));
    defineStep(folder, 1);
  }

  @ParameterizedTest
  @EnumSource
  void portsOfAnyWidthCarryEveryBit(Backend backend) {
    int bits = 33 + 64 + 65 + 2560;
    Design design =
        new Design(
            sources(BackendFixtures.file("wide.v")),
            BackendFixtures.text("wide_board.v"),
            bits,
            bits,
            0);
    try (Link link = backend.simulator().build(design, PLAIN).start(BackendFixtures.run(folder))) {
      int words = link.inputWords();
      int cycles = 3000;
      long[] changes = new Random(7).longs((long) cycles * (1 + words)).toArray();
      long[] expected = new long[cycles * (1 + 2 * words)];
      for (int cycle = 0; cycle < cycles; cycle++) {
        changes[cycle * (1 + words)] = cycle;
        expected[cycle * (1 + 2 * words)] = cycle;
        for (int word = 1; word <= words; word++) {
          long mask = word == words ? (1L << (bits % 64)) - 1 : -1L;
          expected[cycle * (1 + 2 * words) + word] = ~changes[cycle * (1 + words) + word] & mask;
        }
      }
      long[] records = new long[expected.length];
      link.send(changes, cycles, cycles);

      assertThat(link.receive(records)).isEqualTo(cycles);
      assertThat(records).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "VERILATOR"})
  void portsAreListedAsTheParametersMakeThem(Backend backend) {
    Sources wide = sources(BackendFixtures.file("wide.v"), BackendFixtures.file("playground.v"));
    Simulator simulator = backend.simulator();

    assertThat(simulator.ports(wide, "wide", Map.of("BITS", "8'd10")))
        .containsExactly(
            new Port("a", Direction.INPUT, 33, 0),
            new Port("b", Direction.INPUT, 64, 0),
            new Port("c", Direction.INPUT, 65, 1),
            new Port("clk", Direction.INPUT, 1, 0),
            new Port("d", Direction.INPUT, 10, 0),
            new Port("odd.name", Direction.INOUT, 1, 0),
            new Port("register", Direction.OUTPUT, 172, 0));
    assertThat(simulator.ports(wide, "wide", Map.of()))
        .contains(new Port("d", Direction.INPUT, 2560, 0));
    assertThat(simulator.ports(wide, "playground", Map.of()))
        .contains(new Port("bus", Direction.INOUT, 8, 0));
    assertThat(simulator.ports(sources(adder), "clone", Map.of()))
        .extracting(Port::name)
        .containsExactly("bit", "clk", "do");
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "VERILATOR"})
  void aWrongNameIsTheUsersInputAndNotABuildFailure(Backend backend) {
    Simulator simulator = backend.simulator();
    Sources wide = sources(BackendFixtures.file("wide.v"));

    assertThatThrownBy(() -> simulator.ports(wide, "narrow", Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no module \"narrow\"");
    assertThatThrownBy(() -> simulator.ports(wide, "wide", Map.of("BYTES", "1")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("BYTES");
    assertThatThrownBy(() -> simulator.ports(sources(folder.resolve("no.v")), "wide", Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no.v");
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "VERILATOR"})
  void verilogThatDoesNotCompileGivesTheCompilersErrors(Backend backend) throws IOException {
    Files.writeString(adder, BackendFixtures.text("adder.v").replace("= sum;", "= = sum;"));

    assertThatThrownBy(() -> backend.simulator().build(byteDesign(sources(adder)), PLAIN))
        .isInstanceOf(SimulatorException.class)
        .hasMessageContainingAll("did not build", ".v:10:", "syntax error", "build.log")
        .hasMessageNotContaining(".v:5:");
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "VERILATOR"})
  void systemVerilogAndDefinesBuild(Backend backend) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("clone.sv"),
            "module clone(input logic c, input logic [7:0] a, output logic [7:0] y);"
                + " always_ff @(posedge c) y <= a + `STEP; endmodule\n");
    Sources sources = new Sources(List.of(file), List.of(), Map.of("STEP", "(2 + 3)"), List.of());

    assertThat(addTo10(backend.simulator().build(byteDesign(sources), PLAIN))).isEqualTo(15);
  }

  @Test
  void warningsStayInTheLogWithTheCommandLines() {
    assertThat(Playground.build(Backend.VERILATOR).log())
        .content()
        .contains("%Warning-WIDTH", "g++ ");
  }

  @ParameterizedTest
  @EnumSource
  void theTimescaleChangesNoResult(Backend backend) {
    for (String timescale : List.of("coarse.vh", "fine.vh")) {
      Sources sources =
          new Sources(
              List.of(BackendFixtures.file(timescale), BackendFixtures.file("adder.v")),
              List.of(),
              Map.of(),
              List.of());
      Build build = backend.simulator().build(byteDesign(sources), PLAIN);
      try (Link link = build.start(BackendFixtures.run(folder))) {
        long[] records = new long[3 * Link.MAX_BATCH_CYCLES];
        link.send(new long[] {16_000, 10}, 1, Link.MAX_BATCH_CYCLES);

        assertThat(link.receive(records)).isEqualTo(2);
        assertThat(records).startsWith(0, 1, 0, 16_000, 11, 0);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "JNA"})
  void aChangeOfAnyInputRebuildsAndNothingElseDoes(Backend backend) throws IOException {
    Path library = Files.createDirectory(folder.resolve("library"));
    Files.move(folder.resolve("step.vh"), library.resolve("step.vh"));
    Design design = byteDesign(new Sources(List.of(adder), List.of(library), Map.of(), List.of()));
    assertBuilds(backend, design, false, 11);

    defineStep(library, 1);
    assertBuilds(backend, design, true, 11);

    defineStep(library, 2);
    assertBuilds(backend, design, false, 12);

    // A new file that is found first.
    defineStep(folder, 3);
    assertBuilds(backend, design, false, 13);

    Files.writeString(adder, BackendFixtures.text("adder.v").replace("bit +", "bit -"));
    assertBuilds(backend, design, false, 7);

    String board = design.boardText().replace("(clk, in,", "(clk, in + in,");
    assertBuilds(backend, new Design(design.sources(), board, 8, 8, 0), false, 17);
  }

  @ParameterizedTest
  @EnumSource
  void sixteenRunsThatStartTogetherShareOneBuild(Backend backend) throws Exception {
    List<Callable<Boolean>> runs = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      int input = i;
      runs.add(
          () -> {
            Build build = backend.simulator().build(byteDesign(sources(adder)), PLAIN);
            try (Link link = build.start(BackendFixtures.run(folder.resolve("run " + input)))) {
              assertThat(BackendFixtures.step(link, input)).isEqualTo(input + 1);
            }
            return build.cached();
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(runs.size());
    try {
      List<Boolean> cached = new ArrayList<>();
      for (Future<Boolean> run : threads.invokeAll(runs)) {
        cached.add(run.get());
      }
      assertThat(cached).containsOnlyOnce(false);
    } finally {
      threads.shutdown();
    }
  }

  private void assertBuilds(Backend backend, Design design, boolean cached, long sum) {
    Build build = backend.simulator().build(design, PLAIN);
    assertThat(build.cached()).isEqualTo(cached);
    assertThat(addTo10(build)).isEqualTo(sum);
  }

  private long addTo10(Build build) {
    try (Link link = build.start(BackendFixtures.run(folder))) {
      return BackendFixtures.step(link, 10);
    }
  }

  private static void defineStep(Path folder, int step) throws IOException {
    Files.writeString(folder.resolve("step.vh"), "`define STEP " + step + "\n");
  }
}
