package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Where fonts come from. */
public final class Fonts {
  /** What a bench file or {@code --font} calls the font that the chip's datasheet prints. */
  public static final String DATASHEET = "datasheet";

  private static final String USUAL_FILE = "font.txt";

  private Fonts() {}

  static Font read(Value font, Chip chip) {
    if (!isDatasheet(font.text(), font.path())) {
      return read(font.file());
    }
    return ofDatasheet(chip)
        .orElseThrow(
            () ->
                font.refuse(
                    "cannot be \"datasheet\": that of "
                        + chip.name()
                        + " shows no font. Name a font file"));
  }

  private static Font read(Path file) {
    String text = TextFiles.read(file);
    try {
      return Font.parse(text);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Tells whether a name stands for the datasheet's font. A file of that name goes first. */
  public static boolean isDatasheet(String name, Path file) {
    return name.equals(DATASHEET) && !Files.isRegularFile(file);
  }

  /** Reads the font that a user names for a chip: a file, or the datasheet's. */
  public static Font named(String name, Path file, Chip chip) {
    if (!isDatasheet(name, file)) {
      return read(file);
    }
    return ofDatasheet(chip)
        .orElseThrow(
            () ->
                new InputException(
                    "no font is known from the datasheet of "
                        + chip.name()
                        + "; name a font file"));
  }

  /** Returns the font of a chip's bundled clone: its datasheet's, or else the stand-in. */
  public static Font bundled(Chip chip) {
    return ofDatasheet(chip).orElseGet(Fonts::standIn);
  }

  private static Optional<Font> ofDatasheet(Chip chip) {
    return Resources.read(chip, chip.name() + "/" + USUAL_FILE)
        .map(bytes -> Font.parse(new String(bytes, StandardCharsets.UTF_8)));
  }

  private static Font standIn() {
    try (InputStream in =
        Objects.requireNonNull(Fonts.class.getResourceAsStream("/dev/pinstep/rtl/" + USUAL_FILE))) {
      return Font.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
