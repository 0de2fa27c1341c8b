package dev.pinstep.sim.internal.board;

import static dev.pinstep.sim.internal.backend.Port.Direction.INOUT;
import static dev.pinstep.sim.internal.backend.Port.Direction.INPUT;
import static dev.pinstep.sim.internal.backend.Port.Direction.OUTPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.bench.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoardNetsTest {
  private final Map<String, Port> ports = new TreeMap<>();
  @TempDir Path folder;

  private void add(Port.Direction direction, int width, String... names) {
    for (String name : names) {
      ports.put(name, new Port(name, direction, width, 0));
    }
  }

  private BoardNetsTest lc75878() {
    add(INPUT, 1, "clk", "cen", "ce", "cl", "di", "inh_n");
    add(OUTPUT, 225, "seg");
    add(OUTPUT, 24, "com");
    add(OUTPUT, 4, "p");
    add(OUTPUT, 7, "vlcd0");
    return this;
  }

  private BoardNetsTest lc7981WithoutRamPins() {
    add(INPUT, 1, "clk", "cen", "cs_n", "e", "rs", "rw", "res_n");
    add(INOUT, 8, "db");
    add(INOUT, 1, "sync_n");
    add(OUTPUT, 1, "cl1", "cl2", "flm", "d1", "d2", "m_a", "m_b", "cpo");
    return this;
  }

  /** Wires the ports by a bench file whose further lines begin with the sixth. */
  private BoardNets wire(String lines) throws IOException {
    Files.writeString(folder.resolve("a.v"), "");
    String head =
        """
        chip = "%s"
        top = "mine"
        sources = ["a.v"]
        clock.port = "clk"
        oscillator.enable = "cen"
        """
            .formatted(ports.containsKey("db") ? "lc7981" : "lc75878");
    Path file = Files.writeString(folder.resolve("b.toml"), head + lines);
    return new BoardNets(Bench.load(file, Rig.CHIPS), List.copyOf(ports.values()));
  }

  private void refuses(String lines, String... words) {
    assertThatThrownBy(() -> wire(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aPortOfTheWrongWidthGetsBothWidths() {
    lc75878().add(OUTPUT, 150, "codes");
    refuses("pins.seg = 'codes'", "b.toml:6", "seg needs 225 bits", "\"codes\" of mine has 150");
  }

  @Test
  void aPortOfTheWrongDirectionGetsBothDirections() {
    lc75878().refuses("pins.ce = 'p[0]'", "b.toml:6", "needs an input", "is an output");
  }

  @Test
  void aMisspeltPortGetsTheNearestOne() {
    lc75878().refuses("pins.inh_n = 'inhn'", "b.toml:6", "did you mean \"inh_n\"");
  }

  @Test
  void aBitOutsideItsPortGetsThePortsRange() {
    lc75878().refuses("pins.p = 'p[4:1]'", "no bit 4 in p[3:0]");
  }

  @Test
  void anOutputNeitherMappedNorIgnoredGetsTheUnusedPorts() {
    lc75878().ports.remove("vlcd0");
    add(OUTPUT, 4, "contrast");
    refuses("", "no port for vlcd0", "add it to ignore", "unused ports: output contrast[3:0]");
  }

  @Test
  void anIgnoredOutputMayHaveAPortOfAnyWidth() throws IOException {
    lc75878().add(OUTPUT, 4, "vlcd0");
    assertThat(wire("ignore = ['vlcd0']").clonePorts().unused()).contains("vlcd0[3:0]");
  }

  @Test
  void anInputThatWouldFloatIsToldHowToBeTied() {
    lc75878().ports.remove("ce");
    add(INPUT, 8, "ui");
    refuses("pins.ce = 'ui[2]'", "'ui[1:0]', 'ui[7:3]'", "[tie]", "'ui[1:0]' = 0");
  }

  @Test
  void anInputCannotBeDrivenTwice() {
    lc75878().refuses("pins.di = 'cl'", "b.toml:6", "cl and di both drive");
  }

  @Test
  void aTieMustFitItsPort() {
    lc75878().add(INPUT, 2, "mode");
    refuses("tie.mode = 4", "b.toml:6", "4 needs 3 bits", "has 2");
  }

  @Test
  void aPinThatTheCloneLacksMustBeDeclaredAbsent() throws IOException {
    lc75878().ports.remove("inh_n");
    refuses("", "inh_n = false");
    assertThat(wire("pins.inh_n = false").clonePorts().connections()).doesNotContainKey("inh_n");
  }

  @Test
  void anInputPinCanBeSpreadOverPortsInvertedAndPartlyDropped() throws IOException {
    lc7981WithoutRamPins().add(INPUT, 2, "a", "b");
    BoardNets nets = wire("ram.internal = true\npins.rd = \"{4'b0, ~a, b[0:1]}\"");
    assertThat(nets.clonePorts().connections())
        .containsEntry("a", "~pin_rd[3:2]")
        .containsEntry("b", "{pin_rd[0], pin_rd[1]}");
  }

  @Test
  void onlyAnInternalRamDoesWithoutMemoryPins() throws IOException {
    lc7981WithoutRamPins().refuses("", "no port for rd, md, ma, we_n");
    assertThat(wire("ram.internal = true").clonePorts().unused()).contains("no unused port");
  }

  @Test
  void aBusOnOneWayPortsIsToldHowToBeSplit() {
    lc7981WithoutRamPins().add(OUTPUT, 8, "db");
    refuses("ram.internal = true", "needs an inout", "is an output", "db = { in =");
  }

  @Test
  void anInoutCannotBeInverted() {
    lc7981WithoutRamPins().refuses("ram.internal = true\npins.db = '~db'", "b.toml:7", "no ~");
  }

  @Test
  void onlyRealInoutsAreProbed() throws IOException {
    lc7981WithoutRamPins();
    assertThat(wire("ram.internal = true\npins.sync_n = false").probedBits()).isEqualTo(16);
    add(INPUT, 8, "db");
    assertThat(wire("ram.internal = true\npins.sync_n = false\npins.db.in = 'db'").probedBits())
        .isZero();
  }
}
