package dev.pinstep.sim.internal.vectors;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.board.BoardSources;
import dev.pinstep.sim.internal.run.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;

/** A folder of vectors for one bench, as {@code docs/vectors.md} describes it. */
public final class Export {
  private static final String INDEX = "tests.csv";

  private final Path folder;
  private final Set<Format> formats;

  /** Names a folder that is new, empty or an earlier export's, and refuses any other. */
  public Export(Path folder, Set<Format> formats) {
    this.folder = folder;
    this.formats = Set.copyOf(formats);
    if (Files.isDirectory(folder) && !Files.exists(folder.resolve(TestBench.FILE)) && hasFiles()) {
      throw new InputException(
          folder + " holds other files, which vectors might replace; name a new or empty folder");
    }
  }

  /**
   * Writes the test bench, and a folder for each job that vectors can express.
   *
   * @param jobs one or more, all of the board's bench
   * @param progress is told of each job as it ends
   * @return what the user should know about the export, a line each
   */
  public List<String> write(BoardSources board, List<Job> jobs, Consumer<Exported> progress) {
    Job first = jobs.get(0);
    TestBench testBench = new TestBench(first.bench(), board, folder);
    List<String> notes = limits(first.conditions().phase());
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(folder.resolve(INDEX));
      testBench.writeVerilog();
      new MemoryFiles(first.bench()).copyTo(folder, notes::add);
      List<Exported> written = new ArrayList<>();
      for (Job job : jobs) {
        Path own = folder.resolve(job.scenario().name());
        Exported exported = VectorWriter.write(job, own, formats, testBench.signature());
        progress.accept(exported);
        if (exported.leftOut().isEmpty()) {
          written.add(exported);
        }
      }
      if (written.isEmpty()) {
        throw new InputException("no vectors were written; choose other stimulus, or use verify");
      }
      testBench.writeInstructions(
          written.stream().map(test -> test.job().scenario().name()).toList(), notes);
      writeIndex(written);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
    return notes;
  }

  private List<String> limits(Setup.Phase phase) {
    List<String> notes = new ArrayList<>();
    if (phase != Setup.Phase.FIXED) {

      notes.add(
          "the bench leaves the timing to the clone, by compare = \"picture\", phase = \"lock\" or a waiver, but vectors compare pins with a fixed phase; a clone that verify passes may"
              + " fail them");
    }
    if (!formats.contains(Format.MEM)) {
      notes.add("the test bench needs the format mem, which was not asked for");
    }
    return notes;
  }

  private void writeIndex(List<Exported> written) throws IOException {
    try (CSVPrinter index = CsvSink.printer(folder.resolve(INDEX))) {
      index.printRecord("format", "test", "seed", "cycles", "rows", "clock_hz", "oscillator_hz");
      for (Exported test : written) {
        Job job = test.job();
        index.printRecord(
            Format.VERSION,
            job.scenario().name(),
            job.seed(),
            test.cycles(),
            test.changes(),
            job.timebase().clock(),
            job.timebase().oscillator());
      }
    }
  }

  private boolean hasFiles() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isPresent();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    }
  }
}
