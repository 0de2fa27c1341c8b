package dev.pinstep.cli.internal.report;

import com.google.gson.JsonObject;
import dev.pinstep.cli.internal.report.html.HtmlReport;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The files that speak for a whole run. */
public final class ResultsFolder {
  /** The name of the file from which the others are made. */
  public static final String JSON = "results.json";

  /** The title of a page is within so many bytes of its start. */
  private static final int HEAD_BYTES = 4096;

  private final Path folder;

  private ResultsFolder(Path folder) {
    this.folder = folder;
  }

  /** Marks a run as unfinished, so that an earlier run's results cannot pass for its own. */
  public static ResultsFolder begin(Path folder) {
    try {
      Files.createDirectories(folder);
      Path page = folder.resolve("index.html");
      if (Files.exists(page) && !isOurs(page)) {
        throw new InputException(
            page + " was not written by Pinstep, and would be replaced; give another --out");
      }
      Files.deleteIfExists(page);
      Files.deleteIfExists(folder.resolve(JSON));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
    ResultsFolder begun = new ResultsFolder(folder);
    begun.writeXml(JunitXml.unfinished());
    return begun;
  }

  private static boolean isOurs(Path page) throws IOException {
    try (InputStream in = Files.newInputStream(page)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains("Pinstep");
    }
  }

  /** Writes every report of a run. */
  public Results publish(JsonObject json) {
    Results results = Results.of(folder.resolve(JSON), json);
    if (!results.checked().isEmpty()) {
      JsonObject checked = new JsonObject();
      results.checked().forEach(bench -> checked.add(bench.bench(), bench.toJson()));
      json.add(Checked.KEY, checked);
    }
    ReportFiles.writeJson(results.file(), json);
    ReportFiles.write(
        folder.resolve("index.html"),
        HtmlReport.of(folder, json, results.isCovered(), results.showsNothing()));
    // Last, so that it still says "unfinished" if any of the others cannot be written.
    writeXml(JunitXml.of(results));
    return results;
  }

  private void writeXml(String xml) {
    ReportFiles.write(folder.resolve("results.xml"), xml);
    Optional<Path> forCocotb = Environment.get("COCOTB_RESULTS_FILE").map(Path::of);
    forCocotb.ifPresent(file -> ReportFiles.write(file, xml));
  }
}
