package dev.pinstep.sim.backend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names for a clone's files and folders that Verilator can take. It cuts a path at a space or a
 * quote, and reads {@code $} as the start of a variable, so such a path goes by a link.
 */
final class PlainNames {
  private static final Pattern ODD = Pattern.compile("[\\s\"$%\\\\]");

  /** Where each link in the workshop leads. */
  private final Map<Path, Path> links = new TreeMap<>();

  PlainNames(Sources sources) {
    Stream.concat(sources.files().stream(), Compilation.includeFolders(sources).stream())
        .forEach(this::of);
  }

  /** Returns the name by which Verilator is to know a file or folder. */
  String of(Path path) {
    Path whole = path.normalize();
    for (Path part = whole; part != null; part = part.getParent()) {
      if (ODD.matcher(String.valueOf(part.getFileName())).find()) {
        String escaped =
            ODD.matcher(part.toString())
                .replaceAll(odd -> "%%%02X".formatted((int) odd.group().charAt(0)));
        // Links of one depth share a folder, so none is ever made inside another.
        Path link = Path.of("links" + part.getNameCount(), escaped);
        links.put(link, part);
        return link.resolve(part.relativize(whole)).toString();
      }
    }
    return ODD.matcher(path.toString()).find() ? whole.toString() : path.toString();
  }

  /** Returns the real path of a file that Verilator says it has read. */
  String real(String name) {
    return links.entrySet().stream()
        .filter(link -> Path.of(name).startsWith(link.getKey()))
        .map(link -> link.getValue() + name.substring(link.getKey().toString().length()))
        .findFirst()
        .orElse(name);
  }

  void makeLinks(Workshop workshop) throws IOException {
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      Path place = workshop.resolve(link.getKey().toString());
      Files.createDirectories(place.getParent());
      Files.createSymbolicLink(place, link.getValue());
    }
  }
}
