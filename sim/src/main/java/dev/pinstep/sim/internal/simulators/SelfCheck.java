package dev.pinstep.sim.internal.simulators;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.cache.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds and runs a small board, so that a simulator that was found is known to work. */
public final class SelfCheck {
  private static final String BOARD =
      """
      module pinstep_board (input clk, input probe, input [7:0] in, output reg [7:0] out);
        always @(posedge clk) out <= ~in;
      endmodule
      """;

  private static final long PATTERN = 0x5A;

  private SelfCheck() {}

  /** Returns why a simulator does not work, if it does not. */
  public static Optional<String> faultOf(Simulator simulator) {
    Design design =
        new Design(
            new Sources(List.of(), List.of(), Map.of(), List.of()), BOARD, Byte.SIZE, Byte.SIZE, 0);
    try {
      Path folder = Files.createTempDirectory("pinstep-doctor");
      RunOptions run =
          new RunOptions(
              1,
              List.of(),
              Map.of(),
              List.of(),
              folder.resolve("run.log"),
              null,
              Duration.ofMinutes(1),
              1000);
      try (Link link = simulator.build(design, new BuildOptions(false, false)).start(run)) {
        long[] out = new long[2];
        link.step(new long[] {PATTERN}, out);
        return out[0] == (~PATTERN & 0xFF) && out[1] == 0
            ? Optional.empty()
            : Optional.of("a board of one register gave a wrong value");
      } finally {
        Cache.delete(folder);
      }
    } catch (IOException | InputException | SimulatorException | BridgeException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
