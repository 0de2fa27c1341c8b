package dev.pinstep.sim.internal.backend.launch;

import dev.pinstep.bridge.internal.jna.InProcess;
import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.bridge.internal.protocol.Shape;
import dev.pinstep.bridge.internal.socket.Invitation;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.cache.Cache;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.Validate;

/** Turns a back end's command line into a running simulation. */
public final class Launcher {
  /** A slow simulator keeps to short batches, since the bench's patience is for one of them. */
  private static final int SHORT_BATCH_CYCLES = 8192;

  private final Shape shape;
  private final BuildOptions options;
  private final Cache cache;
  private final int bestBatchCycles;

  /** Makes a launcher for one build, whose links ask for short batches. */
  public Launcher(Design design, BuildOptions options, Cache cache) {
    this(design, options, cache, SHORT_BATCH_CYCLES);
  }

  /** Makes a launcher for one build, whose links ask for batches of a given length. */
  public Launcher(Design design, BuildOptions options, Cache cache, int bestBatchCycles) {
    this.shape = new Shape(design.inputBits(), design.outputBits(), design.probedBits());
    this.options = options;
    this.cache = cache;
    this.bestBatchCycles = bestBatchCycles;
  }

  /**
   * Runs a command as a process, in the folder of the run's log.
   *
   * @param afterwards closed once the process has ended
   */
  public Link spawn(List<String> start, RunOptions run, Closeable afterwards) {
    return spawn(start, Map.of(), run, afterwards);
  }

  /** Does the same with more variables in the environment. */
  public Link spawn(
      List<String> start, Map<String, String> variables, RunOptions run, Closeable afterwards) {
    List<String> command = complete(start, run);
    RunLog log = openLog(asTyped(variables, command), run);
    Invitation invitation = SharedServer.get().invite(shape, run.patience());
    SimulatorProcess process;
    try {
      process = new SimulatorProcess(command, variables, invitation, log);
    } catch (IOException e) {
      invitation.withdraw();
      new SimulatorRun(log, null, afterwards).finish(true);
      throw new SimulatorException(
          "cannot start the simulator: " + e.getMessage() + ". Run `pinstep doctor`.", e);
    }
    SimulatorRun running = new SimulatorRun(log, process, afterwards);
    try {
      return new SupervisedLink(
          invitation.accept(), running, options.signalAccess(), bestBatchCycles);
    } catch (BridgeException e) {
      throw running.explain(e);
    }
  }

  /** Runs a command in this process: its first word is the agent's library. */
  public Link load(List<String> start, RunOptions run) {
    List<String> command = complete(start, run);
    RunLog log = openLog(command, run);
    SimulatorRun running = new SimulatorRun(log, null, () -> {});
    try {
      Link link =
          InProcess.start(
              Path.of(command.get(0)),
              command,
              shape,
              run.patience(),
              bytes -> log.append(bytes, bytes.length));
      return new SupervisedLink(link, running, options.signalAccess(), bestBatchCycles);
    } catch (LinkageError e) {
      running.finish(true);
      throw new SimulatorException(
          "JNA cannot load the agent: " + e.getMessage() + ". Use --transport socket.", e);
    }
  }

  private List<String> complete(List<String> start, RunOptions run) {
    Validate.isTrue(run.waves() == null || options.waves(), "this build cannot write waves");
    List<String> command = new ArrayList<>(start);
    DataFiles.folders(run, cache).forEach(folder -> command.add("+pinstep_data=" + folder));
    command.addAll(run.plusArguments());
    return command;
  }

  private static List<String> asTyped(Map<String, String> variables, List<String> command) {
    List<String> words = new ArrayList<>(variables.isEmpty() ? List.of() : List.of("env"));
    variables.forEach((name, value) -> words.add(name + "=" + value));
    words.addAll(command);
    return words;
  }

  private static RunLog openLog(List<String> command, RunOptions run) {
    try {
      Path waves = run.waves();
      if (waves != null) {
        Files.createDirectories(waves.getParent());
      }
      Files.createDirectories(run.log().getParent());
      return new RunLog(run.log(), command);
    } catch (IOException e) {
      throw new InputException(
          "cannot write the run's files (" + e + "). Choose another output folder.", e);
    }
  }
}
