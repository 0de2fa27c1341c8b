package dev.pinstep.cli;

import dev.pinstep.scoreboards.internal.catalogue.Chips;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: somewhere to print, and the chips. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      order = 1000,
      description = "Load more chips from a jar or a folder of classes. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  final Chips chips() {
    return Chips.load(plugins);
  }

  /** Returns the options that load the same plug-ins again. */
  final List<String> pluginArguments() {
    return plugins.stream().flatMap(jar -> Stream.of("--plugin", jar.toString())).toList();
  }
}
