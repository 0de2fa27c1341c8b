package dev.pinstep.sim.internal.board;

import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Hardware;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A bench's board, as text.
 *
 * @param verilog the module {@code pinstep_board}, and those that it needs
 * @param parts the file of what surrounds the chip, such as its RAM
 * @param probedBits how many of the lowest outputs are sampled with {@code probe} high
 */
public record BoardSources(String verilog, Optional<Path> parts, int probedBits) {
  /** Checks a bench against its clone's ports, as a simulator reads them, and writes the board. */
  public static BoardSources of(Bench bench, Simulator simulator, Path cacheFolder) {
    Hardware hardware = bench.hardware();
    Sources clone = hardware.sources(simulator.name());
    BoardNets nets =
        new BoardNets(bench, simulator.ports(clone, hardware.top(), hardware.parameters()));
    Optional<Parts> parts = Parts.of(bench.chip(), simulator, cacheFolder);
    return new BoardSources(
        BoardText.of(
            bench, nets, parts.orElse(null), !simulator.fourState() && Floats.mayOccur(clone)),
        parts.map(Parts::file),
        nets.probedBits());
  }
}
