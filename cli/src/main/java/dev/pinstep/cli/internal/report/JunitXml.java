package dev.pinstep.cli.internal.report;

import dev.pinstep.sim.internal.run.TestResult.Status;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.lang3.StringUtils;

/**
 * Lays results out as JUnit XML, in the one form that all its readers take the same way.
 *
 * <p>cocotb 2.0 counts {@code failure} elements and ignores {@code error}, so an error is a failure
 * of type "error". cocotb 2.1 sums the suites' counters and takes a missing one as 0. Some scripts
 * only search for the word "failure", so a file that passes never holds it.
 */
final class JunitXml {
  private static final Pattern NOT_TEXT =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n]]");

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /**
   * Returns a suite for each bench. A coverage gate counts as one more test, and so does a run that
   * shows nothing.
   */
  static String of(Results results) {
    List<Results.Test> cases = new ArrayList<>(results.tests());
    results.coverage().stream()
        .filter(cover -> cover.least() > 0)
        .map(JunitXml::gate)
        .forEach(cases::add);
    if (results.showsNothing()) {
      cases.add(new Results.Test("pinstep", "run", Status.FAILED, 0, 0, Results.NONE_PASSED, ""));
    }
    return of(cases);
  }

  private static String of(List<Results.Test> cases) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(cases);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    // With nothing wrong, the word can only be in a user's text, where a reference means the same.
    return cases.stream().anyMatch(Results.Test::wentWrong)
        ? text.toString()
        : text.toString().replace("failure", "f&#97;ilure");
  }

  /** Returns what stands in for the results while a run goes on, and stays if it is killed. */
  static String unfinished() {
    String message = "the run has not finished: it is still going, or it crashed or was killed";
    return of(List.of(new Results.Test("pinstep", "run", Status.ERROR, 0, 0, message, "")));
  }

  private static Results.Test gate(Results.Cover cover) {
    return new Results.Test(
        cover.bench(),
        "--min-coverage",
        cover.isEnough() ? Status.PASSED : Status.FAILED,
        0,
        0,
        cover.isEnough()
            ? ""
            : cover.describe() + "\nmissed " + String.join("\nmissed ", cover.missed()),
        "");
  }

  private void write(List<Results.Test> cases) throws XMLStreamException {
    Map<String, List<Results.Test>> suites = new LinkedHashMap<>();
    cases.forEach(test -> suites.computeIfAbsent(test.bench(), b -> new ArrayList<>()).add(test));
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    totals("pinstep", cases);
    for (Map.Entry<String, List<Results.Test>> suite : suites.entrySet()) {
      open(1, "testsuite");
      totals(suite.getKey(), suite.getValue());
      attribute(
          "skipped", suite.getValue().stream().filter(t -> t.status() == Status.SKIPPED).count());
      for (Results.Test test : suite.getValue()) {
        testCase(test);
      }
      close(1);
    }
    close(0);
    xml.writeCharacters("\n");
    xml.close();
  }

  private void totals(String name, List<Results.Test> cases) throws XMLStreamException {
    long wrong = cases.stream().filter(Results.Test::wentWrong).count();
    attribute("name", name);
    attribute("tests", cases.size());
    if (wrong > 0) {
      attribute("failures", wrong);
    }
    attribute("errors", 0);
    time(cases.stream().mapToDouble(Results.Test::seconds).sum());
  }

  private void testCase(Results.Test test) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", test.bench());
    attribute("name", StringUtils.substringAfterLast("/" + test.dir(), "/"));
    time(test.seconds());
    if (test.status() == Status.PASSED) {
      if (!test.message().isEmpty()) {
        xml.writeStartElement("system-out");
        xml.writeCharacters(clean(test.message()));
        xml.writeEndElement();
      }
      xml.writeEndElement();
      return;
    }
    open(3, test.wentWrong() ? "failure" : "skipped");
    attribute("message", test.headline());
    if (test.wentWrong()) {
      attribute("type", test.status());
      xml.writeCharacters(clean(test.explanation()));
    }
    xml.writeEndElement();
    close(2);
  }

  private void time(double seconds) throws XMLStreamException {
    attribute("time", String.format(Locale.ROOT, "%.3f", seconds));
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, clean(value.toString()));
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  /** XML 1.0 cannot hold most control characters, even escaped. */
  private static String clean(String text) {
    return NOT_TEXT.matcher(text).replaceAll("?");
  }
}
