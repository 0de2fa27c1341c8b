package dev.pinstep.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.sim.internal.run.TestResult.Status;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** A user's text stays text in every report. */
class ReportsTest {
  private static Results one(String bench, Status status, String message) {
    Results.Test test = new Results.Test(bench, bench + "/demo", status, 10, 0.5, message, "");
    return new Results(Path.of("results.json"), Shard.WHOLE, List.of(test), List.of(), List.of());
  }

  private static Element element(String xml, String name) throws Exception {
    return (Element)
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagName(name)
            .item(0);
  }

  @Test
  void markupAndControlCharactersStayValidXml() throws Exception {
    String odd = "\0\033" + (char) 0xD800 + (char) 0xFFFF;
    String xml = JunitXml.of(one("a\"<b>", Status.ERROR, "]]> & é😀" + odd + "\n</failure>"));
    assertThat(element(xml, "testcase").getAttribute("classname")).isEqualTo("a\"<b>");
    assertThat(element(xml, "failure").getTextContent()).isEqualTo("]]> & é😀????\n</failure>");
    assertThat(element(xml, "failure").getAttribute("type")).isEqualTo("error");
    assertThat(element(xml, "testsuite").getAttribute("failures")).isEqualTo("1");
  }

  @Test
  void aPassingFileNeverHoldsTheWordFailure() throws Exception {
    assertThat(JunitXml.of(one("power-failure", Status.PASSED, "no failure")))
        .doesNotContain("failure");

    String xml = JunitXml.of(one("power-failure", Status.SKIPPED, "no failure"));

    assertThat(element(xml, "testsuite").getAttribute("name")).isEqualTo("power-failure");
    assertThat(element(xml, "skipped").getAttribute("message")).isEqualTo("no failure");
  }

  @Test
  void gitHubGetsOneLineForAnAnnotationAndOneRowForATest() {
    Results results = one("a,b:c", Status.FAILED, "5% | <b>\r\n::warning::no");
    assertThat(GitHubReport.annotations(results))
        .containsExactly("::error title=a%2Cb%3Ac/demo::5%25 | <b>%0A::warning::no");
    assertThat(GitHubReport.summary(results))
        .contains("\n| a\\,b\\:c\\/demo | failed | 5\\% \\| \\<b\\> |");
  }

  @Test
  void aLineOfALogIsNoWorkflowCommand() {
    StringWriter out = new StringWriter();
    new ConsoleReport(new PrintWriter(out), false, job -> List.of())
        .failures(one("a", Status.ERROR, "it ended\n ::warning::no"));
    assertThat(out.toString()).contains("   : :warning::no");
  }

  @Test
  void theBarGivesTheTestsDoneAndTheSpeed() {
    StringWriter out = new StringWriter();
    ProgressBar bar = new ProgressBar(new PrintWriter(out), true);
    bar.show(0, 4, 1000, 0);
    bar.show(1, 4, 51_000, 500_000_000);
    assertThat(out.toString())
        .contains("[######..................] 1/4  51,000 cycles, 100,000 a second");
  }

  @Test
  void shardsOfAnyCountJoinToTheWholeInItsOrder() {
    List<Integer> work = IntStream.range(0, 7).boxed().toList();
    assertThat(new Shard(2, 3).of(work)).containsExactly(1, 4);
    for (int count : List.of(1, 2, 3, 7, 9)) {
      List<List<Integer>> parts =
          IntStream.rangeClosed(1, count).mapToObj(i -> new Shard(i, count).of(work)).toList();
      assertThat(Shard.join(parts)).isEqualTo(work);
    }
  }
}
