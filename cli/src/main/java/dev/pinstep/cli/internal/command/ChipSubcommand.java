package dev.pinstep.cli.internal.command;

import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.script.Script;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** A command that works with chips, which plug-ins can add to. */
abstract class ChipSubcommand extends Subcommand {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      order = 1000,
      description = "Load more chips from a jar or a folder of classes. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  final Chips chips() {
    return Chips.load(plugins);
  }

  /** Returns the options that load the same plug-ins again. */
  final List<String> pluginArguments() {
    return plugins.stream().flatMap(jar -> Stream.of("--plugin", jar.toString())).toList();
  }

  /** Says that a command which runs no clone leaves out a script's expectations, if it has any. */
  final void noteUnjudged(Stimulus stimulus) {
    if (stimulus instanceof Script script && script.expectations() > 0) {
      err()
          .printf(
              "note: %s not judged here; `pinstep verify --stimulus` judges expectations%n",
              script.expectations() == 1
                  ? "the script's expect step is"
                  : "the script's " + Units.count(script.expectations()) + " expect steps are");
    }
  }
}
