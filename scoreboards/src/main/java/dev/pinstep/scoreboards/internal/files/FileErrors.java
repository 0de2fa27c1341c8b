package dev.pinstep.scoreboards.internal.files;

import dev.pinstep.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts the failures of the file system into a user's words. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the refusal for a file that could not be read. */
  public static InputException cannotRead(Path file, IOException cause) {
    return new InputException("cannot read " + file + ": " + reason(cause), cause);
  }

  /** Returns the refusal for a file that could not be written. */
  public static InputException cannotWrite(Path file, IOException cause) {
    return new InputException("cannot write " + file + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied; check who owns it";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
