package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.pinstep.model.internal.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The test {@code random} finds the planted faults by itself, and they shrink to a few steps. */
class RandomFaultsTest {
  private static final int FEW = 10;

  /** So long that the shrinker comes to its end, and the machine's speed decides nothing. */
  private static final int SECONDS = 600;

  private static final Set<String> SAMPLE =
      Set.of(
          "P2 and P3 swapped",
          "DO not released during a write",
          "one dot, the last of digit 11 on COM10, stuck on",
          "one dot, the last of digit 15 on COM10, stuck on",
          "FLM one cycle long");

  @TempDir Path folder;

  static Stream<Fault> sample() {
    return Fault.all().filter(fault -> SAMPLE.contains(fault.name()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sample")
  void aFaultIsFoundAndShrunkToAScriptThatTheSoundClonePasses(Fault fault) throws IOException {
    assertThat(findAndShrink(fault, folder)).isLessThanOrEqualTo(FEW);
    Pinstep.run("verify", fault.chip(), "--stimulus", repro(fault, folder), "--out", folder)
        .expect(0);
  }

  @Test
  void trafficTooSlowToReachTheFaultIsNoHint() throws IOException {
    Fault fault = Fault.all().filter(each -> each.name().startsWith("S60 X")).findAny().get();
    List<Object> options = List.of("--sim", "icarus", "--shrink", 0, "--out", folder);
    Pinstep run = Pinstep.run("verify", fault.plant(folder), "--test", "random", options);
    assertThat(run.expect(1).out()).contains("S60").doesNotContain("hint:");
  }

  @Test
  @EnabledIfSystemProperty(named = "pinstep.full", matches = "true")
  void everyFaultIsFoundAndNineInTenShrinkToTenStepsOrFewer() {
    List<Long> lengths = Fault.all().toList().parallelStream().map(this::measure).toList();
    assertThat(10 * lengths.stream().filter(length -> length <= FEW).count())
        .isGreaterThanOrEqualTo(9L * lengths.size());
  }

  private long measure(Fault fault) {
    try {
      long steps = findAndShrink(fault, Files.createTempDirectory(folder, fault.chip()));
      System.out.printf("%3d steps: %s: %s%n", steps, fault.chip(), fault.name());
      return steps;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path repro(Fault fault, Path folder) {
    return folder.resolve("out").resolve(fault.chip()).resolve("random/repro.stim");
  }

  /** Returns the steps of the shrunk script, having seen it fail where the message says. */
  private static long findAndShrink(Fault fault, Path folder) throws IOException {
    Path out = folder.resolve("out");
    // Only Icarus shows an X; Verilator is quicker for the rest.
    String sim = fault.name().matches(".*\\bX\\b.*") ? "icarus" : "verilator";
    List<Object> verify =
        List.of("verify", fault.plant(folder), "--sim", sim, "--no-hints", "--out", out);
    Pinstep run = Pinstep.run(verify, "--test", "random", "--shrink", SECONDS).expect(1);
    JsonObject found = Pinstep.firstTest(out);

    Path repro = repro(fault, folder);
    Pinstep.run(verify, "--stimulus", repro, "--shrink", 0).expect(1);
    JsonObject replayed = Pinstep.firstTest(out);
    assertThat(replayed.getAsJsonArray("failed_pins").asList())
        .containsAnyElementsOf(found.getAsJsonArray("failed_pins").asList());

    long steps = Files.readAllLines(repro).stream().dropWhile(line -> !line.isEmpty()).count() - 1;
    if (Files.exists(repro.resolveSibling("unshrunk.stim"))) {
      String cycle = Units.count(replayed.get("failed_cycle").getAsLong());
      assertThat(run.out()).containsPattern(" to " + steps + ", which fails? at cycle " + cycle);
    }
    return steps;
  }
}
