package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many seeds, split into shards and merged again. */
class ShardsTest {
  @TempDir static Path runs;
  @TempDir Path folder;

  /** Two benches, one with a fault, so that the shards differ in benches and in verdicts. */
  private static List<Object> regression(Path clone) {
    List<Object> words = new ArrayList<>();
    words.addAll(List.of("verify", clone.resolve("lc75878/bench.toml"), "lc75811"));
    words.addAll(List.of("--test", "lc75878/demo", "--test", "ports", "--test", "random"));
    words.addAll(List.of("--seed", 5, "--seeds", 2, "--cycles", 3000));
    words.addAll(List.of("--shrink", 0, "--sim", "icarus"));
    return words;
  }

  private static void plant(Path clone) throws IOException {
    new Fault("lc75878", "", "", "", "", "lc75878/bench.toml", "input = 2", "input = 1")
        .plant(clone);
  }

  @BeforeAll
  static void runWholeAndInShards() throws IOException {
    plant(runs);
    assertThat(Pinstep.run(regression(runs), "--out", runs.resolve("whole")).expect(1).out())
        .containsPattern("HINT lc75878: \\d failed tests pass with \\[timing] input = 2")
        .doesNotContain("warning");
    for (int i = 1; i <= 3; i++) {
      Pinstep.run(regression(runs), "--shard", i + "/3", "--out", shard(i));
    }
  }

  private static Path shard(int index) {
    return runs.resolve("shard-" + index);
  }

  private static List<JsonObject> tests(Path out) throws IOException {
    return Pinstep.results(out).getAsJsonArray("tests").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static String timeless(Path out, String name) throws IOException {
    return Files.readString(out.resolve(name))
        .replace(out.toString(), "OUT")
        .replaceAll("\"seconds\": [\\d.E-]+|time=\"[\\d.]+\"", "");
  }

  private Pinstep merge(Object... arguments) {
    return Pinstep.run("merge", List.of(arguments), "--out", folder.resolve("merged"));
  }

  @Test
  void threeShardsMergedEqualTheWholeRun() throws IOException {
    Path merged = Files.createDirectory(folder.resolve("merged"));
    Path whole = runs.resolve("whole");
    Files.writeString(merged.resolve("notes.txt"), "mine");
    assertThat(merge(shard(3), shard(1), shard(2)).expect(1).out()).contains("FAIL lc75878/ports");
    for (String name : List.of("results.json", "results.xml", "lc75878/ports/repro.stim")) {
      assertThat(timeless(merged, name)).isEqualTo(timeless(whole, name));
    }
    for (JsonObject test : tests(whole)) {
      String picture = test.get("dir").getAsString() + "/picture.pbm";
      assertThat(merged.resolve(picture)).hasSameBinaryContentAs(whole.resolve(picture));
    }
    assertThat(merged.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void eachSeedHasItsOwnFolderAndRunsAloneAsItDidAmongOthers() throws IOException {
    List<JsonObject> all = tests(runs.resolve("whole"));
    assertThat(all)
        .extracting(test -> test.get("dir").getAsString())
        .hasSize(6)
        .endsWith("lc75811/random@5", "lc75811/random@6");
    assertThat(all.get(4).get("compared_bits")).isNotEqualTo(all.get(5).get("compared_bits"));
    assertThat(all.get(3).get("replay").getAsString())
        .contains("--seed 6", "lc75878/random@6/repro.stim");
    List<Object> options = List.of("--seed", 6, "--cycles", 3000, "--sim", "icarus");
    Pinstep.run("verify", "lc75811", "--test", "random", options, "--out", folder).expect(0);
    assertThat(Pinstep.firstTest(folder).get("compared_bits"))
        .isEqualTo(all.get(5).get("compared_bits"));
  }

  @Test
  void aMissingOrDoubledShardIsRefused() {
    assertThat(merge(shard(1), shard(3)).expect(2).err()).contains("missing for shard 2/3");
    assertThat(merge(shard(1), shard(2), shard(2), shard(3)).expect(2).err())
        .contains("are both shard 2/3");
    assertThat(merge(shard(1), shard(2), folder).expect(2).err()).contains("holds no results.json");
    assertThat(merge(shard(1), runs.resolve("whole")).expect(2).err()).contains("different runs");
    assertThat(Pinstep.run("merge", shard(1), shard(2), "--out", shard(1)).expect(2).err())
        .contains("is one of the shards");
    assertThat(folder.resolve("merged")).doesNotExist();
  }

  @Test
  void aShardMayComeFromAnotherCheckoutButNotFromOtherSources() throws IOException {
    plant(folder);
    Path other = folder.resolve("other");
    Pinstep.run(regression(folder), "--shard", "2/3", "--out", other);
    merge(shard(1), other, shard(3)).expect(1);
    Files.writeString(folder.resolve("lc75878/lc75878.v"), "//\n", StandardOpenOption.APPEND);
    Pinstep.run(regression(folder), "--shard", "2/3", "--out", other);
    assertThat(merge(shard(1), other, shard(3)).expect(2).err()).contains("different runs");
  }

  @Test
  void aDamagedShardIsRefused() throws IOException {
    String good = Files.readString(shard(1).resolve("results.json"));
    for (String bad :
        List.of(
            good.substring(0, 200),
            "[]",
            good.replace("\"status\"", "\"state\""),
            good.replace("\"dir\": \"lc75878/", "\"dir\": \"../"))) {
      Files.writeString(folder.resolve("results.json"), bad);
      assertThat(merge(folder, shard(2), shard(3)).expect(2).err())
          .containsAnyOf("is damaged", "not BENCH/TEST");
    }
  }

  @Test
  void theCoverageGateWaitsForTheMergeAndAnEmptyShardPasses() throws IOException {
    List<Object> run = List.of("verify", "lc75878", "--test", "ports", "--sim", "icarus");
    Path first = folder.resolve("1");
    Path empty = folder.resolve("2");
    Pinstep.run(run, "--min-coverage", 100, "--shard", "1/2", "--out", first).expect(0);
    Pinstep.run(run, "--min-coverage", 100, "--shard", "2/2", "--out", empty).expect(0);
    assertThat(merge(empty, first).expect(1).out()).contains("less than --min-coverage");
    assertThat(folder.resolve("merged/results.xml")).content().contains("<failure");
    merge(empty, first, "--min-coverage", 1).expect(0);
    assertThat(folder.resolve("merged/results.xml")).content().doesNotContain("failure");
  }

  @Test
  void seedsNeedTheRandomTest() {
    assertThat(
            Pinstep.run("verify", "--test", "demo", "--seeds", 2, "--out", folder).expect(2).err())
        .contains("--seeds repeats the test random");
    Pinstep.run("verify", "--seeds", 0, "--out", folder).expect(2);
    Pinstep.run("verify", "--shard", "4/3", "--out", folder).expect(2);
  }
}
