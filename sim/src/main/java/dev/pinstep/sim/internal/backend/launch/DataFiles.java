package dev.pinstep.sim.internal.backend.launch;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.StreamSupport;

/** Turns a run's memory files into the one thing that the agent knows: folders to look in. */
final class DataFiles {
  private DataFiles() {}

  static List<Path> folders(RunOptions run, Cache cache) {
    List<Path> folders = new ArrayList<>();
    if (!run.dataFiles().isEmpty()) {
      folders.add(links(new TreeMap<>(run.dataFiles()), cache));
    }
    folders.addAll(run.dataFolders());
    return folders;
  }

  /** Returns a folder from which each name leads to its file. */
  private static Path links(Map<String, Path> files, Cache cache) {
    Fingerprint key = new Fingerprint();
    long climbs = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      check(file.getKey(), file.getValue());
      key.add(file.getKey()).add(file.getValue().toAbsolutePath().toString());
      climbs = Math.max(climbs, climbs(Path.of(file.getKey())));
    }
    // Deep enough that no name with ".." in it leads out of the cache's entry.
    String start = "_/".repeat((int) climbs + 1);
    Cache.Entry entry =
        cache.obtain(
            "data",
            key,
            buildFolder -> {
              for (Map.Entry<String, Path> file : files.entrySet()) {
                link(buildFolder.resolve(start), Path.of(file.getKey()), file.getValue());
              }
              return List.of();
            });
    return entry.resolve(start);
  }

  private static void link(Path start, Path name, Path file) throws IOException {
    Path folder = Files.createDirectories(start);
    for (int i = 0; i < name.getNameCount() - 1; i++) {
      folder = folder.resolve(name.getName(i)).normalize();
      if (Files.isSymbolicLink(folder)) {
        throw new InputException("the memory file name \"" + name + "\" lies inside another one");
      }
      Files.createDirectories(folder);
    }
    Path link = folder.resolve(name.getFileName());
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, file.toAbsolutePath());
  }

  private static long climbs(Path name) {
    return StreamSupport.stream(name.spliterator(), false)
        .filter(part -> part.toString().equals(".."))
        .count();
  }

  private static void check(String name, Path file) {
    if (name.isEmpty() || name.endsWith(".") || Path.of(name).isAbsolute()) {
      throw new InputException(
          "\"%s\" cannot name a memory file. Give $readmem the relative name of a file."
              .formatted(name));
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException("there is no memory file " + file + ". Check its path.");
    }
  }
}
