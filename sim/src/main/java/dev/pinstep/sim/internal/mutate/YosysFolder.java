package dev.pinstep.sim.internal.mutate;

import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Hardware;
import dev.pinstep.sim.internal.board.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A folder in which Yosys finds a clone's files through links with plain names. Yosys has no way of
 * quoting, so a user's paths and values never stand in a script.
 */
final class YosysFolder {
  private static final Pattern LINK = Pattern.compile("pinstep_link\\d+(\\.s?v)?");

  private final Hardware hardware;
  private final Path folder;
  private final Map<Path, String> links = new LinkedHashMap<>();
  private final List<String> includes = new ArrayList<>();
  private final List<String> files = new ArrayList<>();

  YosysFolder(Bench bench, Scratch scratch, Path cacheFolder) throws IOException {
    hardware = bench.hardware();
    Map<String, Path> data = Board.dataFiles(bench, cacheFolder);
    // Deep enough that no name with ".." in it leads out of the scratch folder.
    int climbs =
        data.keySet().stream().mapToInt(n -> StringUtils.countMatches(n, "..")).max().orElse(0);
    folder = Files.createDirectories(scratch.resolve("_/".repeat(climbs + 1)));

    for (Path file : hardware.files()) {
      // Behind its folder's link, a file can name others by way of "..".
      String name = file.getFileName().toString();
      String home = link(file.resolveSibling(".").normalize(), "");
      files.add(
          name.matches("[\\w.-]+")
              ? home + "/" + name
              : link(file, name.endsWith(".sv") ? ".sv" : ".v"));
      includes.add(home);
    }
    for (Path include : hardware.includes()) {
      includes.add(link(include, ""));
    }
    linkData(data, Board.dataFolders(bench));
    Files.writeString(
        folder.resolve("pinstep_root.v"),
        Scripts.fill(
            "root.v",
            Map.of(
                "defines", hardware.defines().entrySet(),
                "top", hardware.top(),
                "parameters", hardware.parameters().entrySet())));
  }

  /** Returns the folder that Yosys is to run in. */
  Path folder() {
    return folder;
  }

  /** Returns the commands that read the clone; {@code modern} takes all of it for SystemVerilog. */
  String commands(boolean modern) {
    StringBuilder options = new StringBuilder("read_verilog -defer");
    includes.stream().distinct().forEach(include -> options.append(" -I").append(include));
    StringBuilder script = new StringBuilder(options + " pinstep_root.v\n");
    for (String file : files) {
      script.append(options).append(modern || file.endsWith(".sv") ? " -sv " : " ");
      script.append(file).append('\n');
    }
    return script.toString();
  }

  /** Puts the user's paths back into what Yosys wrote. */
  String restore(String text) {
    Map<String, String> paths = new HashMap<>();
    links.forEach((path, name) -> paths.put(name, path.toString()));
    return LINK.matcher(text)
        .replaceAll(
            link -> Matcher.quoteReplacement(paths.getOrDefault(link.group(), link.group())));
  }

  private String link(Path target, String extension) throws IOException {
    String name = links.get(target);
    if (name == null) {
      name = "pinstep_link" + links.size() + extension;
      links.put(target, name);
      Files.createSymbolicLink(folder.resolve(name), target.toAbsolutePath());
    }
    return name;
  }

  /** Yosys looks for a memory file in its working folder, and then beside the source. */
  private void linkData(Map<String, Path> named, List<Path> folders) throws IOException {
    // Longer names first, so that no folder is made behind a link.
    for (String name : named.keySet().stream().sorted((a, b) -> depth(b) - depth(a)).toList()) {
      Path link = folder.resolve(name).normalize();
      Files.createDirectories(link.getParent());
      merge(link, named.getOrDefault(name, link));
    }
    for (Path data : folders) {
      merge(folder, data);
    }
  }

  private int depth(String name) {
    return folder.resolve(name).normalize().getNameCount();
  }

  /** Makes a place lead to a file or folder, except for what is there already. */
  private static void merge(Path place, Path target) throws IOException {
    if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
      Files.createSymbolicLink(place, target.toAbsolutePath());
    } else if (Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(target)) {
      try (Stream<Path> entries = Files.list(target)) {
        for (Path entry : entries.toList()) {
          String name = entry.getFileName().toString();
          // What Yosys writes goes by such a name, and must never pass through a link.
          if (!name.startsWith("pinstep")) {
            merge(place.resolve(name), entry);
          }
        }
      }
    }
  }
}
