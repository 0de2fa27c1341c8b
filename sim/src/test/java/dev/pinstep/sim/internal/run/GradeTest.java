package dev.pinstep.sim.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Script;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.TestResult.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What passes, is skipped or fails, with a second model for the clone. */
class GradeTest {
  private static final Chips CHIPS = Chips.load();
  private static final String DOT = "duty 1/8\nblock 0 1/8 1\nports 0x9\nshow\n";
  private static final String TEXT =
      "text 0 \"HELLO           \"\ndigits 0xFFF characters on accessories off\nshow\n";
  private static final String BYTE =
      "mode graphic cursor off display off master on\npitch 8 by 1\ncharacters 2\nlines 1\n"
          + "address 0\nwrite 0x5A\naddress 0\nread 1\n";

  @TempDir Path folder;

  /** Returns a bench whose own terms begin in line 5. */
  private Bench bench(String chip, String terms) throws IOException {
    Files.writeString(folder.resolve("x.v"), "");
    String head = "chip = \"%s\"\ntop = \"x\"\nsources = [\"x.v\"]\noscillator.port = \"osc\"\n";
    return Bench.load(
        Files.writeString(folder.resolve("b.toml"), head.formatted(chip) + terms), CHIPS);
  }

  private static Grade grade(Bench bench, TestCase test) {
    Job job = new Job(bench, test, new Clocks(bench).forTest(test), 1);
    Conditions clone =
        job.conditions().with(Timing.IMMEDIATE, Setup.Phase.FIXED).with(Set.of(), Map.of());
    Verdict verdict = Cosim.run(job.conditions(), new ModelDevice(clone), job.scenario());
    Grade grade = Grade.of(job, job.conditions(), verdict);
    return new Grade(grade.status(), grade.verdict(), grade.explain(job));
  }

  private Grade directed(String chip, String terms, String name, String... subject)
      throws IOException {
    TestCase test =
        CHIPS.tests(CHIPS.get(chip)).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    return grade(
        bench(chip, terms),
        new TestCase(name, "", test.traits(), List.of(subject), List.of(), test.stimulus()));
  }

  private Script script(String chip, String steps) throws IOException {
    return Script.open(Files.writeString(folder.resolve("s.stim"), steps), CHIPS.get(chip));
  }

  private Grade given(String chip, String terms, String steps) throws IOException {
    return grade(bench(chip, terms), new TestCase("s", "", Set.of(), script(chip, steps)));
  }

  private Grade builtIn(String terms, String steps, Set<Scenario.Trait> traits, String... subject)
      throws IOException {
    Stimulus stimulus = script("lc75878", steps)::play;
    return grade(
        bench("lc75878", terms),
        new TestCase("s", "", traits, List.of(subject), List.of(), stimulus));
  }

  private static void check(Grade grade, Status status, String... words) {
    assertThat(grade.status() + " " + String.join("\n", grade.lines()))
        .startsWith(status + " ")
        .contains(words);
  }

  @Test
  void aTestWhoseWholeSubjectWasComparedPassesWithNoRemark() throws IOException {
    Grade grade = directed("lc75878", "", "contrast", "contrast:");
    assertThat(grade.status()).isEqualTo(Status.PASSED);
    assertThat(grade.lines()).isEmpty();
  }

  @Test
  void aPassSaysWhichPartOfItsSubjectWasNotCompared() throws IOException {
    check(
        builtIn("ignore = [\"vlcd0\"]", DOT, Set.of(), "bus:", "contrast: "),
        Status.PASSED,
        "not compared: bus: ");
    check(
        directed("lc75878", "ignore = [\"p\"]", "contrast", "contrast: ", "ports: "),
        Status.PASSED,
        "not compared: ports");
  }

  static Stream<Arguments> hiddenSubjects() {
    return Stream.of(
        Arguments.of(
            "lc75878",
            "ignore = [\n  \"vlcd0\", # \"p\" too\n  \"p\",\n]",
            "ports",
            "ports:",
            "b.toml:7: \"p\",)"),
        Arguments.of("lc75878", "[pins]\np = false", "ports", "ports:", "b.toml:6: p = false)"),
        Arguments.of(
            "lc7981", "[ram]\ninternal = true", "read", "RAM:", "b.toml:6: internal = true)"),
        Arguments.of(
            "lc7981",
            "compare = \"picture\"\nignore = [\"d2\"]",
            "demo",
            "lower screen:",
            "b.toml:6: ignore"),
        Arguments.of(
            "lc75878", "", "ports", "no such point", "(no line of the bench is the cause)"));
  }

  @ParameterizedTest
  @MethodSource("hiddenSubjects")
  void aTestWithNoneOfItsSubjectIsSkippedAndNamesTheCause(
      String chip, String terms, String test, String subject, String cause) throws IOException {
    check(directed(chip, terms, test, subject), Status.SKIPPED, cause);
  }

  @Test
  void onlyTheWaiverThatHidesTheDotsIsBlamed() throws IOException {
    String terms = "waive = [\n\"lc75878.format-1-9\",\n\"lc75878.format-1-10\"]";
    Grade grade = builtIn(terms, "duty 1/10\nblock 0 1/10 1\nshow", Set.of(Scenario.Trait.DISPLAY));
    check(grade, Status.SKIPPED, "no lit dot was compared", "b.toml:7: \"lc75878.format-1-10\"");
    assertThat(grade.lines().get(0)).doesNotContain("format-1-9");
  }

  @Test
  void aMissingFontIsBlamedForATextThatShowsNothing() throws IOException {
    Stimulus text = script("lc75811", "duty 1/8\nwindow 0 0\n" + TEXT)::play;
    TestCase test = new TestCase("s", "", Set.of(Scenario.Trait.DISPLAY), text);
    check(grade(bench("lc75811", ""), test), Status.SKIPPED, "b.toml names no font)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ignore = [\"seg\", \"com\"]",
        "ignore = [\"seg\"]",
        "ignore = [\"seg\", \"com\", \"p\", \"vlcd0\"]"
      })
  void aDisplayTestIsSkippedIfTheBenchIgnoresThePanel(String line) throws IOException {
    Grade grade = directed("lc75878", line, "demo");
    check(grade, Status.SKIPPED, "b.toml:5: " + line + ")");
    assertThat(grade.verdict().failure()).isEmpty();
  }

  @Test
  void aDisplayTestThatIsDarkForNoReasonOfTheBenchFails() throws IOException {
    String terms = "ignore = [\"p\"]\nwaive = [\"lc75878.format-1-9\"]";
    Grade grade = builtIn(terms, "duty 1/8\nblock 0 1/8 0\nshow", Set.of(Scenario.Trait.DISPLAY));
    check(grade, Status.FAILED, "no lit dot was compared");
  }

  static Stream<Arguments> opposites() {
    String keys =
        "control 1/8 ports 0 contrast 0 off display on sleep on scan lines 0x3F\n"
            + "press 1\nawait request\nsleep off\nexpect keys 0x1 sleep ";
    String wide = "technique 1/8 one-line width 6 fast off\nwindow 0 column 0 row 0\n";
    return Stream.of(
        Arguments.of("lc75878", "ignore = [\"p\"]", DOT + "expect pin p ", "9", "6"),
        Arguments.of("lc75878", "ignore = [\"com\"]", DOT + "expect dots 0 0 ", "\"#\"", "\".\""),
        Arguments.of(
            "lc75878",
            "waive = [\"lc75878.format-1-10\"]",
            "duty 1/10\nblock 0 1/10 1\nshow\nexpect dots 0 0 ",
            "\"#\"",
            "\".\""),
        // The first block is known, and the second is not.
        Arguments.of(
            "lc75878",
            "waive = [\"lc75878.format-1-10\"]",
            DOT + "expect dots 14 0 ",
            "\".#\"",
            "\"..\""),
        Arguments.of("lc75808", "ignore = [\"dout\"]", keys, "on", "off"),
        Arguments.of(
            "lc75811",
            "",
            "duty 1/8\nwindow 0 0\n" + TEXT + "expect text ",
            "\"HELLO\"",
            "\"WORLD\""),
        Arguments.of("lc75810", "", wide + TEXT + "expect text ", "\"HELLO\"", "\"WORLD\""),
        Arguments.of("lc7981", "ignore = [\"db\"]", BYTE + "expect read ", "0x5A", "0xA5"));
  }

  @ParameterizedTest
  @MethodSource("opposites")
  void aScriptWithAnUnjudgedExpectationIsSkipped(
      String chip, String terms, String steps, String one, String other) throws IOException {
    String cause = terms.isEmpty() ? "b.toml names no font" : "b.toml:5: " + terms;
    check(given(chip, terms, steps + one), Status.SKIPPED, "not judged: ", cause);
    check(given(chip, terms, steps + other), Status.SKIPPED, "not judged: ", cause);
  }

  @Test
  void aJudgedExpectationPassesOrFails() throws IOException {
    assertThat(given("lc75878", "", DOT + "expect dots 0 0 \"#?\"").status())
        .isEqualTo(Status.PASSED);
    check(given("lc75878", "", DOT + "expect dots 0 0 \".?\""), Status.FAILED, "expects it off");
  }

  @Test
  void aDirectedTestPassesAndSaysWhatItDidNotJudge() throws IOException {
    check(
        builtIn("ignore = [\"p\"]", DOT + "expect pin p 9", Set.of()),
        Status.PASSED,
        "not judged: 1 expectation of p, since the bench ignores it");
  }

  @ParameterizedTest
  @CsvSource({
    "lc75878, reset",
    "lc75878, send 0x12 1010",
    "lc75808, press 1",
    "lc75811, wait 1 ms",
    "lc75810, reset",
    "lc7981, sync",
    "lc7981, select off;data 1"
  })
  void stimulusWithNoTransferFails(String chip, String steps) throws IOException {
    check(given(chip, "", steps.replace(';', '\n')), Status.FAILED, "no transfer to the chip");
  }

  @ParameterizedTest
  @CsvSource({
    "lc75878, ports 1",
    "lc75808, read keys 32",
    "lc75811, duty 1/8",
    "lc7981, read busy"
  })
  void oneTransferIsEnough(String chip, String step) throws IOException {
    assertThat(given(chip, "", step).status()).isEqualTo(Status.PASSED);
  }

  @Test
  void aDirectedTestNeedsNoTransfer() throws IOException {
    assertThat(builtIn("", "reset", Set.of()).status()).isEqualTo(Status.PASSED);
  }
}
