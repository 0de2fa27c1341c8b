package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.FontOption;
import dev.pinstep.cli.internal.option.SimulatorOptions;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.init.Clone;
import dev.pinstep.sim.internal.init.FirstBench;
import dev.pinstep.sim.internal.init.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep init}. */
@Command(
    name = "init",
    sortOptions = false,
    description = "Write a bench file for your clone, from its ports' names and some short runs.")
final class InitCommand extends ChipSubcommand {
  private static final String VERILOG_NAME = "[A-Za-z_][\\w$]*";

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The clone's Verilog files, in the order of compiling.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--chip",
      required = true,
      paramLabel = "CHIP",
      description = "The chip that the clone stands in for.")
  private String chip = "";

  @Option(
      names = "--top",
      required = true,
      paramLabel = "MODULE",
      description = "The clone's top module.")
  private String top = "";

  @Option(
      names = {"-I", "--include"},
      paramLabel = "DIR",
      description = "A folder of included files or memory files. May be repeated.")
  private List<Path> includes = new ArrayList<>();

  @Option(
      names = {"-D", "--define"},
      paramLabel = "NAME[=TEXT]",
      description = "Define a macro. May be repeated.")
  private List<String> defines = new ArrayList<>();

  @Mixin private FontOption font = new FontOption();

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The bench file to write (default: MODULE.toml). It must not exist.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    Chips chips = chips();
    Sources sources =
        new Sources(files.stream().distinct().toList(), includes, macros(), List.of());
    Clone clone = new Clone(chips.get(chip), name(top), sources, font.file());
    Path file = out == null ? Path.of(top + ".toml") : out;
    FirstBench bench = FirstBench.write(clone, file, chips, simulator.simulator(), this::progress);
    report(bench, file);
    return ExitStatus.PASSED;
  }

  private Map<String, String> macros() {
    Map<String, String> macros = new HashMap<>();
    for (String define : defines) {
      String text = define.contains("=") ? StringUtils.substringAfter(define, '=') : "1";
      macros.put(name(StringUtils.substringBefore(define, '=')), text);
    }
    return macros;
  }

  private static String name(String name) {
    if (!name.matches(VERILOG_NAME)) {
      throw new InputException('"' + name + "\" is no Verilog name; use letters, digits and _");
    }
    return name;
  }

  private void progress(String step) {
    out().println(step + "...");
    out().flush();
  }

  private void report(FirstBench bench, Path file) {
    bench.settings().stream()
        .filter(setting -> !setting.remark().isEmpty())
        .collect(Collectors.groupingBy(Setting::table, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (table, settings) -> {
              String heading = table.isEmpty() ? "" : "[" + table + "]";
              for (Setting setting : settings) {
                out().println("  " + StringUtils.rightPad(heading, 13) + setting.line());
                heading = "";
              }
            });
    out().println(String.join("\n  ", bench.outcome().lines()));
    boolean open = !bench.outcome().passed() || bench.settings().stream().anyMatch(Setting::isOpen);
    out().println("Wrote " + file + (open ? ". Settle each TODO in it, then run:" : ". Next:"));
    List<String> next = new ArrayList<>(List.of("pinstep", "verify", file.toString()));
    next.addAll(pluginArguments());
    next.addAll(simulator.arguments());
    out().println("  " + Shell.join(next));
  }
}
