package dev.pinstep.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.check.TakenTimes;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a bench's tests compared and took between them. */
class CheckedTest {
  private static final String SCAN = "scan begins %sT after the press";

  @TempDir Path folder;

  private static Map<String, Object> test(String name, List<String> never, long scan) {
    TakenTimes taken = new TakenTimes();
    taken.add("slot %sT", 128);
    taken.add("blink %s + %s frames", 24, 24);
    taken.add(SCAN, scan);
    taken.add(SCAN, 3);
    return Map.of(
        "bench",
        "b",
        "dir",
        "b/" + name,
        "status",
        "passed",
        "cycles",
        9,
        "seconds",
        1,
        "message",
        "not compared: keys",
        "never_compared",
        never,
        "taken",
        taken.ranges());
  }

  @Test
  void everyReportJoinsThemOverTheTests() {
    Map<String, Object> json =
        Map.of(
            "format",
            1,
            "coverage",
            Map.of(),
            "benches",
            List.of(Map.of("name", "b")),
            "tests",
            List.of(test("one", List.of("p", "ks"), 7), test("two", List.of("ks", "dout"), 0)));
    Results results =
        ResultsFolder.begin(folder).publish(ReportFiles.GSON.toJsonTree(json).getAsJsonObject());
    StringWriter console = new StringWriter();
    new ConsoleReport(new PrintWriter(console), false, job -> List.of()).summary(results);

    String taken = "slot 128T; blink 24 + 24 frames; scan begins 0 to 7T after the press";
    assertThat(console.toString()).contains("b: never compared: ks\n", "from the clone: " + taken);
    assertThat(folder.resolve("index.html")).content().contains("Never compared: ks<", taken);
    assertThat(results.file()).content().contains("\"scan begins 0 to 7T after the press\"");
    assertThat(Results.read(results.file()).checked()).isEqualTo(results.checked());
    assertThat(GitHubReport.summary(results).replace("\\", ""))
        .contains(taken, "| b/one | passed | not compared: keys |");
    assertThat(folder.resolve("results.xml")).content().contains("<system-out>not compared: keys");
  }
}
