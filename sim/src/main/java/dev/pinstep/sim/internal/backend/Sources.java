package dev.pinstep.sim.internal.backend;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A clone's Verilog.
 *
 * @param files {@code .v} and {@code .sv} files, in the order in which to compile them
 * @param includeFolders where {@code `include} looks, after the folders of the files
 * @param defines macros and their text, which may be empty
 * @param extraArguments passed as they are to {@code verilator} or {@code iverilog}
 */
public record Sources(
    List<Path> files,
    List<Path> includeFolders,
    Map<String, String> defines,
    List<String> extraArguments) {

  /** Copies the collections and makes the paths absolute. */
  public Sources {
    files = files.stream().map(Path::toAbsolutePath).toList();
    includeFolders = includeFolders.stream().map(Path::toAbsolutePath).toList();
    defines = Collections.unmodifiableMap(new TreeMap<>(defines));
    extraArguments = List.copyOf(extraArguments);
  }
}
