package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mutates a small clone whose bench has a parameter, a macro, an include and a memory file. */
class MutateTest {
  private static final Path FIXTURE = Pinstep.ROOT.resolve("cli/src/test/resources/mutate");

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void copyTheClone() throws IOException {
    home = folder.resolve("my clone; #1");
    try (Stream<Path> paths = Files.walk(FIXTURE)) {
      for (Path path : paths.toList()) {
        Files.copy(path, home.resolve(FIXTURE.relativize(path)));
      }
    }
  }

  private Pinstep mutate(Object... options) {
    return Pinstep.run(
        List.of("mutate", home, "--stimulus", home.resolve("ports.stim")),
        List.of("--sim", "icarus", "--out", folder),
        List.of(options));
  }

  private void edit(String from, String to) throws IOException {
    Path source = home.resolve("ports_only.v");
    assertThat(source).content().contains(from);
    Files.writeString(source, Files.readString(source).replace(from, to));
  }

  private JsonObject results() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("mutants.json")))
        .getAsJsonObject();
  }

  private Map<Integer, JsonObject> mutants() throws IOException {
    Map<Integer, JsonObject> mutants = new TreeMap<>();
    for (JsonElement mutant : results().getAsJsonArray("mutants")) {
      mutants.put(mutant.getAsJsonObject().get("number").getAsInt(), mutant.getAsJsonObject());
    }
    return mutants;
  }

  private List<Integer> numbers(String status) throws IOException {
    return mutants().entrySet().stream()
        .filter(mutant -> mutant.getValue().get("status").getAsString().equals(status))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Test
  void survivorsAreNamedByTheirLineAndLowerTheScore() throws IOException {
    Files.move(home.resolve("ports_only.v"), home.resolve("ports; only.v"));
    Pinstep run = mutate("--mutants", 30, "--proof-seconds", 0, "--min-score", 100).expect(1);

    assertThat(results().get("format").getAsInt()).isEqualTo(1);
    assertThat(numbers("caught")).hasSizeBetween(15, 29);
    assertThat(run.out())
        .contains("(%d of 30)".formatted(numbers("caught").size()), "below --min-score");
    for (int number : numbers("survived")) {
      int line = mutants().get(number).get("line").getAsInt();
      assertThat(line).isBetween(14, 30);
      assertThat(run.out()).containsPattern("SURVIVED +" + number + "  ports; only.v:" + line);
    }
  }

  @Test
  void noMutantThatATestCanCatchIsProvenEquivalent() throws IOException {
    mutate("--mutants", 24, "--proof-seconds", 0).expect(0);
    List<Integer> catchable = numbers("caught");

    Files.writeString(home.resolve("ports.stim"), "ports 0\n");
    mutate("--mutants", 24).expect(0);
    assertThat(numbers("survived")).containsAnyElementsOf(catchable);
    assertThat(numbers("equivalent")).isNotEmpty().doesNotContainAnyElementsOf(catchable);
    assertThat(results().get("score").getAsDouble())
        .isCloseTo(
            100.0 * numbers("caught").size() / (24 - numbers("equivalent").size()), within(0.01));
  }

  @Test
  void aMutantKeepsItsNumberAndFateInAnyShardOrSizeOfSample() throws IOException {
    mutate("--mutants", 6, "--proof-seconds", 0).expect(0);
    Map<Integer, JsonObject> whole = mutants();

    mutate("--mutants", 6, "--proof-seconds", 0, "--shard", "2/3", "--jobs", 1).expect(0);
    assertThat(results().get("shard").getAsString()).isEqualTo("2/3");
    assertThat(mutants()).containsOnlyKeys(2, 5);
    assertThat(whole).containsAllEntriesOf(mutants());

    mutate("--mutants", 40, "--proof-seconds", 0, "--only", "1,6").expect(0);
    assertThat(mutants()).containsOnlyKeys(1, 6);
    assertThat(whole).containsAllEntriesOf(mutants());
  }

  @Test
  void shardsMergeIntoTheWholeSampleAndItsScore() throws IOException {
    List<Object> sample = List.of("--mutants", 6, "--proof-seconds", 0, "--min-score", 100);
    int status = mutate(sample.toArray()).status();
    JsonObject whole = results();
    List<Path> shards = List.of(folder.resolve("1"), folder.resolve("2"));
    for (int i = 0; i < 2; i++) {
      mutate(Stream.concat(sample.stream(), Stream.of("--shard", (i + 1) + "/2")).toArray())
          .expect(0);
      Path shard = Files.createDirectory(shards.get(i));
      Files.move(folder.resolve("mutants.json"), shard.resolve("mutants.json"));
    }
    Pinstep.run("merge", shards.get(0), "--out", folder).expect(2);
    assertThat(status).isEqualTo(1);
    Pinstep.run("merge", shards, "--out", folder).expect(status);
    assertThat(results()).isEqualTo(whole);
    Pinstep.run("merge", shards, "--min-score", 0, "--out", folder).expect(0);
  }

  @Test
  void aCloneThatFailsUnmutatedGetsNoScore() throws IOException {
    Files.writeString(folder.resolve("mutants.json"), "{}");
    edit("levels[data[3:0]]", "levels[data[4:1]]");
    assertThat(mutate("--mutants", 3).expect(1).out()).contains("no fault planted");
    assertThat(folder.resolve("mutants.json")).doesNotExist();
  }

  @Test
  void aCloneThatYosysCannotReadIsRefusedWithItsFileAndLine() throws IOException {
    edit("reg [3:0] pc;", "reg [3:0] pc; initial forever #1 pc = pc;");
    assertThat(mutate().expect(2).err())
        .contains("Yosys cannot read the clone", home.resolve("ports_only.v") + ":17");
  }

  @ParameterizedTest
  @CsvSource({"--mutants,0", "--shard,0/2", "--shard,3/2", "--min-score,101", "--only,201"})
  void aNumberOutOfRangeIsRefused(String option, String value) {
    assertThat(mutate(option, value).expect(2).err()).contains(option + " must be", value);
  }

  @Test
  void theRegressionCatchesASampleOfFaultsInABundledClone() throws IOException {
    Pinstep.run("mutate", "lc75878", "--mutants", 8, "--min-score", 75, "--out", folder).expect(0);
    assertThat(numbers("caught")).hasSizeGreaterThanOrEqualTo(5);
  }
}
