package dev.pinstep.cli.internal.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.Drafts;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads reports, and writes them so that nobody can read half of one. */
public final class ReportFiles {
  /** The value of the key {@code format}. */
  static final int FORMAT = 1;

  static final Gson GSON = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private ReportFiles() {}

  /** Reads a JSON report. */
  public static JsonObject read(Path file) {
    try {
      if (JsonParser.parseString(Files.readString(file)) instanceof JsonObject json
          && json.get("format") instanceof JsonPrimitive format
          && format.isNumber()) {
        if (format.getAsDouble() > FORMAT) {
          throw new InputException(
              "%s: format %s needs a newer Pinstep; this one reads format %d"
                  .formatted(file, format, FORMAT));
        } else if (format.getAsDouble() == FORMAT) {
          return json;
        }
      }
      throw new JsonParseException("no known format");
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (JsonParseException e) {
      throw damaged(file, e);
    }
  }

  /** Returns the refusal of a report that cannot be understood. */
  public static InputException damaged(Path file, RuntimeException cause) {
    return new InputException(
        file + " is damaged, or not from Pinstep; run its tests again", cause);
  }

  /** Writes a JSON report in one step, and returns its file. */
  public static Path writeJson(Path file, Object json) {
    return write(file, GSON.toJson(json) + "\n");
  }

  static Path write(Path file, String text) {
    Drafts.replace(file, draft -> Files.write(draft, text.getBytes(StandardCharsets.UTF_8)));
    return file;
  }
}
