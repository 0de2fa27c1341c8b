package dev.pinstep.sim.junit;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.BuildOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An annotation, with what it leaves open filled in from the configuration. */
record Settings(
    String bench, String sim, String transport, long seed, Path out, BuildOptions options) {
  static final long OPEN_SEED = Long.MIN_VALUE;

  private static final String SIM = "verilator";
  private static final String TRANSPORT = "socket";
  private static final long SEED = 1;
  private static final String OUT = "target/pinstep-out";

  static Settings of(OnBench asked, Function<String, Optional<String>> configuration) {
    Function<String, Optional<String>> configured =
        key -> configuration.apply("pinstep." + key).map(String::strip).flatMap(Settings::given);
    // Not every simulator goes with every transport, so both come from the same place.
    boolean ownBackEnd = !asked.sim().isEmpty() || !asked.transport().isEmpty();
    return new Settings(
        asked.value(),
        (ownBackEnd ? given(asked.sim()) : configured.apply("sim")).orElse(SIM),
        (ownBackEnd ? given(asked.transport()) : configured.apply("transport")).orElse(TRANSPORT),
        asked.seed() == OPEN_SEED
            ? configured.apply("seed").map(Settings::parseSeed).orElse(SEED)
            : asked.seed(),
        Path.of(given(asked.out()).or(() -> configured.apply("out")).orElse(OUT)),
        new BuildOptions(
            asked.waves() || configured.apply("waves").map(Settings::parseWaves).orElse(false),
            asked.signals()));
  }

  /** Returns the command that replays a script under these settings. */
  List<String> replay(Path script) {
    List<String> words = new ArrayList<>(List.of("pinstep", "verify", bench));
    if (!sim.equals(SIM)) {
      words.addAll(List.of("--sim", sim));
    }
    if (!transport.equals(TRANSPORT)) {
      words.addAll(List.of("--transport", transport));
    }
    if (seed != SEED) {
      words.addAll(List.of("--seed", Long.toString(seed)));
    }
    words.addAll(List.of("--stimulus", script.toString(), "--waves"));
    return words;
  }

  private static Optional<String> given(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  private static long parseSeed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new InputException("pinstep.seed must be a whole number, not \"" + text + '"', e);
    }
  }

  private static boolean parseWaves(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new InputException("pinstep.waves must be true or false, not \"" + text + '"');
    }
    return Boolean.parseBoolean(text);
  }
}
