package dev.pinstep.scoreboards.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.lang3.function.FailableConsumer;

/** Writes files so that nobody can read half of one. */
public final class Drafts {
  private Drafts() {}

  /**
   * Has a draft written beside a file, and puts it in the file's place in one step. The old file
   * can be read until then, and stays if the writer fails. Missing folders are made.
   */
  public static void replace(Path file, FailableConsumer<Path, IOException> writer) {
    // Machines that share a folder may well share a process number too.
    Path draft = file.resolveSibling(".pinstep-" + UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(Objects.requireNonNull(draft.toAbsolutePath().getParent()));
      try {
        writer.accept(draft);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
