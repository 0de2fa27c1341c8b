package dev.pinstep.sim.internal.run;

import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.files.Drafts;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.picture.Pbm;
import dev.pinstep.scoreboards.internal.picture.Png;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.ScriptWriter;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.scoreboards.internal.shrink.Shrinker;
import dev.pinstep.sim.internal.codecoverage.RunCounts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that a test leaves behind. No other file in its folder is ever touched. */
public final class TestFolder {
  private static final String LOG = "simulator.log";
  private static final String WAVES = "waves.vcd";
  private static final String PICTURE_PBM = "picture.pbm";
  private static final String PICTURE = "picture.png";
  private static final String EXPECTED = "expected.png";
  private static final String DIFFERENCE = "difference.png";
  private static final String MISMATCH = "mismatch.vcd";
  private static final String HINT_LOG = "hints.log";
  private static final String SHRINK_LOG = "shrink.log";
  private static final String UNSHRUNK = "unshrunk.stim";
  private static final String REPRO = "repro.stim";
  private static final String STEPS = "run.stim";

  /** The files that a run clears before it begins. */
  private static final List<String> REPORTS =
      List.of(
          LOG, WAVES, PICTURE_PBM, PICTURE, EXPECTED, DIFFERENCE, MISMATCH, HINT_LOG, SHRINK_LOG);

  private final Path folder;

  /** Names a folder, which need not exist yet. */
  public TestFolder(Path folder) {
    this.folder = folder;
  }

  /** Returns the counts that a board built for code coverage leaves. */
  public RunCounts codeCoverage() {
    return new RunCounts(log());
  }

  /** Returns the script that replays a failure. */
  public Path repro() {
    return folder.resolve(REPRO);
  }

  Path log() {
    return folder.resolve(LOG);
  }

  Path hintLog() {
    return folder.resolve(HINT_LOG);
  }

  Path shrinkLog() {
    return folder.resolve(SHRINK_LOG);
  }

  Path waves() {
    return folder.resolve(WAVES);
  }

  /** Makes the folder, and clears it of an earlier run. The old script stays until it is read. */
  void prepare() {
    make();
    delete(REPORTS);
  }

  /** Deletes every file that an earlier run left. */
  public void clear() {
    delete(REPORTS);
    delete(List.of(REPRO, UNSHRUNK, STEPS));
    codeCoverage().delete();
  }

  void make() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  private void delete(List<String> names) {
    try {
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  /** Writes all the steps of a run as a script. */
  public void writeSteps(Job job, Verdict verdict) {
    writeScript(
        STEPS,
        job,
        job.path(),
        script -> {
          verdict.evidence().steps(job.scenario().stimulus(), script::write);
          script.end();
        });
  }

  /**
   * Writes the files of a passive run. Waves and logs stay: they may be its source.
   *
   * @param repro writes the steps that replay its failure, if there are any
   */
  public void writePassive(Job job, Verdict verdict, @Nullable Consumer<ScriptWriter> repro) {
    make();
    delete(List.of(EXPECTED, DIFFERENCE, MISMATCH, REPRO));
    write(job, verdict, repro);
  }

  void write(Job job, Verdict verdict) {
    Stimulus stimulus = job.scenario().stimulus();
    write(
        job,
        verdict,
        script ->
            verdict.evidence().steps(stimulus, verdict.failure().orElseThrow(), script::write));
  }

  private void write(Job job, Verdict verdict, @Nullable Consumer<ScriptWriter> repro) {
    Pbm.write(verdict.picture(), folder.resolve(PICTURE_PBM));
    Png.write(verdict.picture(), folder.resolve(PICTURE));
    try {
      if (verdict.failure().isPresent()) {
        Png.write(verdict.expectedPicture(), folder.resolve(EXPECTED));
        Png.writeDifference(
            verdict.expectedPicture(), verdict.picture(), folder.resolve(DIFFERENCE));
        Failure failure = verdict.failure().get();
        verdict
            .evidence()
            .failureWindow()
            .ifPresent(
                moments -> MismatchWaves.write(folder.resolve(MISMATCH), job, moments, failure));
        if (repro != null) {
          writeRepro(job, "up to its failure at cycle " + Units.count(failure.cycle()), repro);
        }
      } else if (!job.scenario().name().equals("repro")) {
        Files.deleteIfExists(repro());
      }
      if (!job.scenario().name().equals("unshrunk")) {
        Files.deleteIfExists(folder.resolve(UNSHRUNK));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(repro(), e);
    }
  }

  /** Puts a shrunk script in the place of the one that {@link #write} left, which is kept. */
  void writeShrunk(Job job, Shrinker.Result shrunk) {
    try {
      Files.copy(repro(), folder.resolve(UNSHRUNK), StandardCopyOption.REPLACE_EXISTING);
      writeRepro(job, Shrinking.describe(shrunk), script -> shrunk.steps().forEach(script::write));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(repro(), e);
    }
  }

  private void writeRepro(Job job, String about, Consumer<ScriptWriter> steps) {
    writeScript(REPRO, job, job.path() + ", " + about, steps);
  }

  /** The stimulus may be the very file that is being replaced, so it must last to the end. */
  private void writeScript(String name, Job job, String comment, Consumer<ScriptWriter> steps) {
    Drafts.replace(
        folder.resolve(name),
        draft -> {
          try (ScriptWriter script =
              new ScriptWriter(draft, job.bench().chip(), job.timebase(), comment)) {
            steps.accept(script);
          }
        });
  }
}
