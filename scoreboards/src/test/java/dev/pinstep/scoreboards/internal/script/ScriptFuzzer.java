package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A target for {@code make fuzz}: for each chip, any bytes are a script or are refused. */
public final class ScriptFuzzer {
  private static final List<Chip> CHIPS = List.copyOf(Chips.load().all());

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".stim"), data);
    try {
      CHIPS.forEach(chip -> open(file, chip));
    } finally {
      Files.delete(file);
    }
  }

  private static void open(Path file, Chip chip) {
    try {
      Script.open(file, chip);
    } catch (InputException refusal) {
      if (!String.valueOf(refusal.getMessage()).contains(file.toString())) {
        throw new AssertionError("the refusal does not name the file", refusal);
      }
    }
  }
}
