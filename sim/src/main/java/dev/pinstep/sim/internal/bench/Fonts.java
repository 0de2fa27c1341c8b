package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** Where fonts come from. */
public final class Fonts {
  private Fonts() {}

  /** Reads a user's font file. */
  public static Font read(Path file) {
    String text = TextFiles.read(file);
    try {
      return Font.parse(text);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the font that the bundled clones have. */
  public static Font standIn() {
    try (InputStream in =
        Objects.requireNonNull(Fonts.class.getResourceAsStream("/dev/pinstep/rtl/font.txt"))) {
      return Font.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
