package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.TextFile;
import dev.pinstep.scoreboards.internal.files.TextLines;
import dev.pinstep.scoreboards.internal.text.Frequencies;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * A stimulus script: plain text, one step a line. It is read as a stream each time it is played.
 *
 * <p>Before its steps a script may name its format, its chip, and the clock and oscillator that it
 * was written for.
 */
public final class Script implements Stimulus {
  /** The version of the format. */
  static final int FORMAT = 1;

  private static final List<String> HEADINGS = List.of("pinstep", "chip", "bench", "oscillator");

  private final Path file;
  private final Chip chip;
  private OptionalLong clock = OptionalLong.empty();
  private OptionalLong oscillator = OptionalLong.empty();
  private long expectations;

  private Script(Path file, Chip chip) {
    this.file = file;
    this.chip = chip;
  }

  /** Tells a script from a waveform, by its name or by its first line. */
  public static boolean isScript(Path file) {
    if (file.toString().matches("(?is).*\\.stim(\\.gz)?")) {
      return true;
    }
    byte[] head = new byte[64];
    try (TextFile text = TextFile.open(file)) {
      int count = Math.max(0, text.read(head, 0));
      return new String(head, 0, count, StandardCharsets.UTF_8).matches("(?is)\\s*pinstep\\s.*");
    }
  }

  /** Reads a script through once, so that any mistake in it is found before it is played. */
  public static Script open(Path file, Chip chip) {
    Script script = new Script(file, chip);
    script.read(step -> script.expectations += step.expects() ? 1 : 0);
    return script;
  }

  /** Returns the bench clock that the script names, in hertz. */
  public OptionalLong clock() {
    return clock;
  }

  /** Returns the oscillator that the script names, in hertz. */
  public OptionalLong oscillator() {
    return oscillator;
  }

  /** Returns the number of its {@code expect} steps. */
  public long expectations() {
    return expectations;
  }

  /** Plays the steps, and then {@link Stimulus#runOn} unless the script's last line is "end". */
  @Override
  public void play(Sequencer sequencer) {
    if (!read(sequencer::perform)) {
      Stimulus.runOn().play(sequencer);
    }
  }

  /** Hands on the steps, and tells whether "end" follows them. */
  private boolean read(Consumer<Step> listener) {
    Vocabulary vocabulary = Vocabulary.of(chip.hostType());
    try (TextLines lines = TextLines.open(file)) {
      boolean inHead = true;
      boolean ended = false;
      boolean empty = true;
      for (String text = lines.next(); text != null; text = lines.next()) {
        Line line = new Line(text);
        if (line.isEmpty()) {
          continue;
        }
        empty = false;
        if (ended) {
          throw new InputException(lines.place() + ":1: expected nothing after \"end\"");
        }
        ended = line.take("end") && line.takeEnd();
        if (ended) {
          continue;
        }
        Step step = vocabulary.parse(line);
        inHead &= step == null;
        line.rewind();
        String first = line.nextWord().toLowerCase(Locale.ROOT);
        if (step == null && !(inHead && HEADINGS.contains(first))) {
          throw new InputException(lines.place() + ":" + line.complaint());
        }
        try {
          if (step == null) {
            heading(first, String.join(" ", line.nextWords(".+")));
          } else {
            listener.accept(step);
          }
        } catch (InputException e) {
          throw new InputException(lines.place() + ": " + e.getMessage(), e);
        }
      }
      if (empty) {
        throw new InputException(file + ": the script is empty");
      }
      return ended;
    }
  }

  private void heading(String key, String value) {
    switch (key) {
      case "pinstep" -> require(value, "script " + FORMAT, "this Pinstep reads only ");
      case "chip" -> require(value, chip.name(), "the run is for ");
      case "oscillator" -> oscillator = OptionalLong.of(Frequencies.hertz(value));
      default -> clock = OptionalLong.of(Frequencies.hertz(value.replaceFirst("(?i)^clock ", "")));
    }
  }

  private static void require(String found, String wanted, String reason) {
    if (!found.equalsIgnoreCase(wanted)) {
      throw new InputException("the file says " + found + ", but " + reason + wanted);
    }
  }

  @Override
  public Source source() {
    return Source.GIVEN;
  }
}
