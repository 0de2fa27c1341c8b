package dev.pinstep.sim.internal.backend;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one run of a build.
 *
 * @param seed chooses the noise that stands for X in a two-state simulator
 * @param plusArguments for {@code $value$plusargs}, each with its leading {@code +}
 * @param dataFiles for each relative name that {@code $readmem} may ask for, the real file
 * @param dataFolders where else {@code $readmem} looks, in order
 * @param log receives the command line and what the simulator prints, cut to a bounded size
 * @param waves the VCD file to write, if any; needs {@link BuildOptions#waves}
 * @param patience how long to wait for one batch
 * @param cyclePicoseconds the length of a cycle on the VCD's time axis; it changes no result
 */
public record RunOptions(
    long seed,
    List<String> plusArguments,
    Map<String, Path> dataFiles,
    List<Path> dataFolders,
    Path log,
    @Nullable Path waves,
    Duration patience,
    long cyclePicoseconds) {

  /** Copies the collections and makes the paths absolute. */
  public RunOptions {
    plusArguments = List.copyOf(plusArguments);
    for (String argument : plusArguments) {
      Validate.isTrue(argument.startsWith("+"), "%s does not start with +", argument);
    }
    dataFiles = Map.copyOf(dataFiles);
    dataFolders = dataFolders.stream().map(Path::toAbsolutePath).toList();
    log = log.toAbsolutePath();
    waves = waves == null ? null : waves.toAbsolutePath();
    Validate.isTrue(cyclePicoseconds >= 8, "a cycle must last at least 8 ps");
  }

  /** Returns these options with more plus arguments. */
  public RunOptions with(List<String> more) {
    List<String> all = Stream.concat(plusArguments.stream(), more.stream()).toList();
    return new RunOptions(
        seed, all, dataFiles, dataFolders, log, waves, patience, cyclePicoseconds);
  }
}
