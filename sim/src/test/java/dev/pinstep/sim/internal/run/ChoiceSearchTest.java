package dev.pinstep.sim.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Tuning;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The model, playing one alternative, stands in for a clone that follows it. */
class ChoiceSearchTest {
  private static final Chips CHIPS = Chips.load();

  /** The model plays these by leaving its pins unknown, or just as it plays the default. */
  private static final Set<String> UNPLAYABLE =
      Set.of(
          "lc7981.scan-start runs",
          "lc7981.write-cycle own",
          "lc7981.reset-keeps forgets",
          "lc75810.writes runs-on");

  @TempDir static Path cache;

  static Stream<Arguments> alternatives() {
    return CHIPS.all().stream()
        .flatMap(
            chip ->
                chip.assumptions().stream()
                    .flatMap(
                        choice ->
                            choice.alternatives().stream()
                                .filter(each -> !UNPLAYABLE.contains(choice.id() + " " + each))
                                .map(each -> Arguments.of(chip.name(), choice.key(), each))));
  }

  @ParameterizedTest
  @MethodSource("alternatives")
  void aWaiverFindsTheAlternativeThatTheCloneFollows(String chip, String key, String alternative) {
    Bench bench = Bench.find(chip, CHIPS, cache);
    Assumption choice =
        bench.chip().assumptions().stream()
            .filter(each -> each.key().equals(key))
            .findAny()
            .orElseThrow();
    // Key data can be replaced only by a scan that runs on.
    Map<String, String> others =
        key.equals("key-data") ? Map.of("lc75808.request", "scan-runs-on") : Map.of();
    Map<String, String> played = new HashMap<>(others);
    played.put(choice.id(), alternative);
    Trials clone =
        new Trials(
            job ->
                new ModelDevice(
                    job.conditions()
                        .with(Timing.IMMEDIATE, Setup.Phase.FIXED)
                        .with(Set.of(), played)));

    Tuning waived = new Tuning(Timing.IMMEDIATE, Setup.Phase.FIXED, Set.of(choice.id()), others);
    Tuning found = new ChoiceSearch(clone, bench).settle(waived, List.of(choice));

    assertThat(found.choices()).isEqualTo(played);
    assertThat(found.waived()).isEmpty();
  }
}
