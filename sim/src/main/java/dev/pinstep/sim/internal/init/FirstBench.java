package dev.pinstep.sim.internal.init;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Fonts;
import dev.pinstep.sim.internal.run.TimingSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A bench file that has been written for a clone.
 *
 * @param settings what was guessed, measured or left open
 * @param outcome what came of trying it
 */
public record FirstBench(List<Setting> settings, Outcome outcome) {

  private static final int ROOMY_TICK_CYCLES = 16;

  /**
   * Reads a clone's ports, measures it, and writes a new bench file. That is written also if the
   * clone cannot be measured, and then says why.
   *
   * @param progress is told of each step as it begins
   * @throws InputException if the file exists or cannot be written, or a source is missing
   * @throws SimulatorException if the simulator cannot read the clone's ports
   */
  public static FirstBench write(
      Clone clone, Path file, Chips chips, Simulator simulator, Consumer<String> progress) {
    check(clone, file);
    List<Port> ports = simulator.ports(clone.sources(), clone.top(), Map.of());
    try {
      Path home = Files.createDirectories(file.toAbsolutePath().resolveSibling(".").normalize());
      home = home.toRealPath();
      Tuner.Result result;
      try (TrialRunner trials = new TrialRunner(clone.chip(), chips, simulator, home)) {
        progress.accept("Matching %s ports, building and measuring".formatted(ports.size()));
        result = search(trials, clone, ports, progress);
      }
      String text = result.draft().text(home, result.outcome());
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
      return new FirstBench(result.draft().settings(), result.outcome());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  private static void check(Clone clone, Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file + " exists already; move it away, or name another with --out");
    }
    Stream<Path> font =
        clone.font().stream().filter(named -> !Fonts.isDatasheet(named.toString(), named));
    for (Path source : Stream.concat(clone.sources().files().stream(), font).toList()) {
      if (!Files.isRegularFile(source)) {
        throw new InputException("there is no file " + source);
      }
    }
    for (Path folder : clone.sources().includeFolders()) {
      if (!Files.isDirectory(folder)) {
        throw new InputException("there is no folder " + folder);
      }
    }
  }

  /** Measures the likeliest bench. If that passes nothing, tries what names cannot tell. */
  private static Tuner.Result search(
      TrialRunner trials, Clone clone, List<Port> ports, Consumer<String> progress) {
    PortMapDrafter drafter = new PortMapDrafter(clone, ports, false);
    Draft likeliest = start(clone, drafter);
    Map<String, Draft> others = new LinkedHashMap<>();
    Draft barsDropped = start(clone, new PortMapDrafter(clone, ports, true));
    if (!barsDropped.settings().equals(likeliest.settings())) {
      others.put("ports that are active low and do not say so", barsDropped);
    }
    if (!clone.chip().pins().with(Pin.Role.MEMORY_DATA).isEmpty()
        && !likeliest.has("ram", "internal")) {
      others.put("a block RAM", likeliest.copy().guess("ram", "latency", 1, "0 did not pass"));
    }
    if (!dividesForItself(likeliest)) {
      others.put(
          "a faster clock",
          likeliest.copy().guess("oscillator", "min_cycles", ROOMY_TICK_CYCLES, "4 did not pass"));
    }
    List<CodedPins> coded = drafter.coded();
    List<CodedPins> narrow = coded.stream().filter(CodedPins::needsTable).toList();
    Tuner.Result first = measure(trials, likeliest, narrow);
    for (List<CodedPins> learnt : Stream.of(narrow, coded).distinct().toList()) {
      Map<String, Draft> drafts = new LinkedHashMap<>();
      if (!learnt.equals(narrow)) {
        drafts.put("codes of the clone's own for its levels", likeliest);
      }
      drafts.putAll(others);
      for (Map.Entry<String, Draft> other : drafts.entrySet()) {
        if (first.passes() == 0) {
          progress.accept("Trying " + other.getKey());
          Tuner.Result result = measure(trials, other.getValue(), learnt);
          first = result.passes() > 0 ? result : first;
        }
      }
    }
    return first;
  }

  private static Draft start(Clone clone, PortMapDrafter drafter) {
    Draft draft = drafter.draft();
    clone
        .sources()
        .defines()
        .forEach((k, text) -> draft.set("defines", k, TomlText.string(text), ""));
    String oscillator = TomlText.string(Units.frequency(clone.chip().typicalOscillator()));
    draft.set("oscillator", "frequency", oscillator, "the chip's typical one");
    for (String key : List.of("input", "output")) {
      draft.open("timing", key, 0, "not measured; count the clone's registers");
    }
    draft.set("timing", "settle", 0, "");
    return draft.guess("timing", "min_pulse", TimingSearch.SAFE_PULSE, "enough for most clones");
  }

  /** Returns -1 passes for a draft that cannot be run at all. */
  private static Tuner.Result measure(TrialRunner trials, Draft untried, List<CodedPins> coded) {
    Draft draft = untried.copy();
    try {
      if (dividesForItself(draft)) {
        Divider.measure(trials, draft);
      }
      LevelCodes.measure(trials, draft, coded);
      return new Tuner(trials, draft).tune();
    } catch (InputException | SimulatorException e) {
      String message = "The clone could not be measured:\n" + e.getMessage();
      return new Tuner.Result(draft, -1, new Outcome(false, message.lines().toList()));
    }
  }

  private static boolean dividesForItself(Draft draft) {
    return !draft.has("oscillator", "enable") && !draft.has("oscillator", "port");
  }
}
