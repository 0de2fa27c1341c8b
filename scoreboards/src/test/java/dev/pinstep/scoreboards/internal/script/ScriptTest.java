package dev.pinstep.scoreboards.internal.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptTest {
  private static final Chip LC75811 = Fixtures.CHIPS.get("lc75811");
  private static final String HELLO =
      "pinstep script 1\nchip lc75811\n\nduty 1/8\ntext 0 \"Hi # \\\"x\\\"\" # greeting\nwait 2 frames\n";

  @TempDir Path folder;

  /** Returns the steps that a stimulus plays on a chip's model, and the cycles that this takes. */
  private static Map.Entry<List<Step>, Long> played(Chip chip, Stimulus stimulus) {
    Verdict verdict =
        Fixtures.onModel(Fixtures.ideal(chip.name()), new TestCase("any", "", Set.of(), stimulus));
    List<Step> steps = new ArrayList<>();
    verdict.evidence().steps(stimulus, steps::add);
    return Map.entry(steps, verdict.cycles());
  }

  private Script script(byte[] content) throws IOException {
    return Script.open(Files.write(folder.resolve("test.stim"), content), LC75811);
  }

  static Stream<byte[]> waysOfSaving() {
    return Stream.of(
        HELLO.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
        HELLO.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
        ("\uFEFF" + HELLO).getBytes(StandardCharsets.UTF_8),
        HELLO.getBytes(StandardCharsets.UTF_16),
        ("\uFEFF" + HELLO).getBytes(StandardCharsets.UTF_16LE),
        HELLO
            .replace("text 0", "\t TEXT\t00H")
            .replace("chip lc", "Chip LC")
            .replace("frames", "FRAMES\n\n")
            .getBytes(StandardCharsets.UTF_8),
        HELLO.strip().getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("waysOfSaving")
  void howAScriptWasSavedChangesNothing(byte[] content) throws IOException {
    assertThat(played(LC75811, script(content)).getKey().subList(0, 3))
        .map(Step::toString)
        .containsExactly("duty 1/8", "text 0x00 \"Hi # \\\"x\\\"\"", "wait 2 frames");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "show;dispaly on|:2:1: expected one of |did you mean display?",
        "window 48 0|:1:8: expected dcram (a number from 0x00 to 0x2F)|found 48",
        "wait 2|:1:6: expected time (a time such as|found 2",
        "display|:1:8: expected state (on or off)|the line ends",
        "show now|:1:6: expected the end of the line|found now",
        "text 0 \"open|:1:8: expected text (a text in quotes)|found",
        "pinstep script 2|:1: the file says script 2|reads only script 1",
        "chip lc7981|:1: the file says lc7981|the run is for lc75811",
        "# nothing|: the script is|empty",
        "show;\u00a0end\u00a0;show|:3:1: expected nothing after|end",
        "show;end;show|:3:1: expected nothing after|end"
      })
  void aMistakeGetsItsLineItsColumnAndWhatWasExpected(String lines, String place, String detail) {
    assertThatThrownBy(() -> script(lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test.stim" + place.strip())
        .hasMessageContaining(detail);
  }

  @Test
  void aTypedCallOutsideItsRangeIsRefused() {
    Stimulus stimulus = Stimulus.of(Lc7981Host.class, lcd -> lcd.pitch(9));
    assertThatThrownBy(() -> played(Fixtures.CHIPS.get("lc7981"), stimulus))
        .hasMessageContaining("hp (a number from 6 to 8), but got 9");
  }

  @Property(seed = "5", tries = 200)
  void anyTextSurvivesBeingWrittenAndRead(
      @ForAll @CharRange(from = 0, to = 0xFF) @StringLength(max = 20) String text) {
    assertThat(new Line(Line.quote(text) + " # comment").nextText()).isEqualTo(text);
  }

  @Property(seed = "5", tries = 25)
  void aRunWrittenAsAScriptReplaysToTheSameStepsAndCycles(
      @ForAll @IntRange(max = 4) int index, @ForAll long seed) throws IOException {
    Chip chip = Fixtures.CHIPS.all().get(index);
    Map.Entry<List<Step>, Long> original =
        played(chip, Fixtures.random(chip.name(), seed, 60_000).stimulus());
    Path file = Files.createTempFile("round-trip", ".stim");
    try {
      try (ScriptWriter writer =
          new ScriptWriter(file, chip, Fixtures.ideal(chip.name()).timebase(), "two\nlines")) {
        original.getKey().forEach(writer::write);
        writer.end();
      }
      assertThat(played(chip, Script.open(file, chip))).isEqualTo(original);
    } finally {
      Files.delete(file);
    }
  }
}
