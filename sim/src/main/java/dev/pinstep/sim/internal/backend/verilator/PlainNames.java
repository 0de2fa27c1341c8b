package dev.pinstep.sim.internal.backend.verilator;

import dev.pinstep.sim.internal.backend.Compilation;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.cache.BuildFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Names for a clone's files and folders that Verilator can take. It cuts a path at a space or a
 * quote, and reads {@code $} as the start of a variable, so such a path goes by a link.
 */
final class PlainNames {
  private static final Pattern ODD = Pattern.compile("[ \"$\\\\]");

  /** Where each link in the build folder leads. */
  private final Map<Path, Path> links = new TreeMap<>();

  PlainNames(Sources sources) {
    sources.files().forEach(this::ofFile);
    Compilation.includeFolders(sources).forEach(this::ofFolder);
  }

  String ofFile(Path file) {
    return ODD.matcher(file.toString()).find() ? link("links", file) : file.toString();
  }

  /** A space does no harm here. Links of one depth share a folder, so none lies inside another. */
  String ofFolder(Path folder) {
    return ODD.matcher(folder.toString().replace(" ", "")).find()
        ? link("folders" + folder.normalize().getNameCount(), folder)
        : folder.toString();
  }

  private String link(String root, Path target) {
    String escaped =
        ODD.matcher(target.normalize().toString())
            .replaceAll(odd -> "%%%02X".formatted((int) odd.group().charAt(0)));
    links.put(Path.of(root + escaped), target);
    return root + escaped;
  }

  /** Returns the real path of a file that Verilator says it has read. */
  String real(String name) {
    return links.entrySet().stream()
        .filter(link -> Path.of(name).startsWith(link.getKey()))
        .map(link -> link.getValue() + name.substring(link.getKey().toString().length()))
        .findFirst()
        .orElse(name);
  }

  void makeLinks(BuildFolder buildFolder) throws IOException {
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      Path place = buildFolder.resolve(link.getKey().toString());
      Files.createDirectories(place.getParent());
      Files.createSymbolicLink(place, link.getValue());
    }
  }
}
