package dev.pinstep.sim.internal.cache;

import dev.pinstep.sim.SimulatorException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Folders of build results, found by content and shared between threads and processes.
 *
 * <p>Which files a compiler reads is known only afterwards. So {@code KIND/KEY/inputs} lists the
 * files that the last build read, and the result lies in {@code KIND/KEY/HASH}, named by their
 * content. A result appears by one rename and never changes, so finding one takes no lock.
 */
public final class Cache {
  /** Makes a result. */
  public interface Recipe {
    /** Fills the build folder, and returns the files that went in and are not in the key. */
    List<Path> make(BuildFolder buildFolder) throws IOException;
  }

  /** A finished result. */
  public record Entry(Path folder, boolean cached) {

    /** Returns the path of one of its files. */
    public Path resolve(String name) {
      return folder.resolve(name);
    }
  }

  /** Part of every key; it changes when the back ends lay out or rewrite results differently. */
  private static final String FORMAT = "1";

  private static final long POLL_MILLIS = 50;

  /** File locks belong to the process, so its threads take turns first. */
  private static final Map<Path, Object> TURNS = new ConcurrentHashMap<>();

  private final Path root;

  /** Keeps results below a folder, which is made when first needed. */
  public Cache(Path root) {
    this.root = root.toAbsolutePath();
  }

  /** Returns the result for a key, making it if need be. */
  public Entry obtain(String kind, Fingerprint key, Recipe recipe) {
    Path home = root.resolve(kind).resolve(key.add(FORMAT).finish());
    try {
      Optional<Entry> found = find(home);
      if (found.isPresent()) {
        return found.get();
      }
      Files.createDirectories(home);
      synchronized (TURNS.computeIfAbsent(home.toRealPath(), unused -> new Object())) {
        return makeLocked(home, recipe);
      }
    } catch (IOException e) {
      throw CacheErrors.cannotUse(root, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulatorException("the build was interrupted", e);
    }
  }

  private static Entry makeLocked(Path home, Recipe recipe)
      throws IOException, InterruptedException {
    try (FileChannel lock =
        FileChannel.open(
            home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // A blocking lock would be refused as a deadlock when threads of two processes cross.
      while (lock.tryLock() == null) {
        Thread.sleep(POLL_MILLIS);
      }
      Optional<Entry> found = find(home);
      return found.isPresent() ? found.get() : make(home, recipe);
    }
  }

  private static Optional<Entry> find(Path home) throws IOException {
    try {
      List<Path> inputs =
          Files.readAllLines(home.resolve("inputs")).stream().map(Path::of).toList();
      Path folder = home.resolve(hash(inputs));
      return Files.isDirectory(folder) ? Optional.of(new Entry(folder, true)) : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  private static Entry make(Path home, Recipe recipe) throws IOException {
    // A failed build stays for its log until the next attempt.
    try (Stream<Path> siblings = Files.list(home)) {
      for (Path sibling : siblings.toList()) {
        if (sibling.getFileName().toString().startsWith("work-")) {
          delete(sibling);
        }
      }
    }
    Path work = Files.createDirectory(home.resolve("work-" + UUID.randomUUID()));
    FileTime began = Files.getLastModifiedTime(work);
    List<Path> inputs = recipe.make(new BuildFolder(work));
    String name = hash(inputs);
    Path list =
        Files.write(home.resolve("inputs.new"), inputs.stream().map(Path::toString).toList());
    if (anyChangedBetween(inputs, began, Files.getLastModifiedTime(list))) {
      // Which version the compiler saw is not known, so this result must not be found again.
      name = "once-" + UUID.randomUUID();
    }
    Path folder = home.resolve(name);
    if (Files.isDirectory(folder)) {
      delete(work);
    } else {
      Files.move(work, folder, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(list, home.resolve("inputs"), StandardCopyOption.ATOMIC_MOVE);
    return new Entry(folder, false);
  }

  private static String hash(List<Path> inputs) throws IOException {
    Fingerprint hash = new Fingerprint();
    for (Path input : inputs) {
      hash.add(input.toString()).addContent(input);
    }
    return hash.finish();
  }

  private static boolean anyChangedBetween(List<Path> files, FileTime from, FileTime to)
      throws IOException {
    for (Path file : files) {
      if (Files.exists(file)) {
        FileTime changed = Files.getLastModifiedTime(file);
        if (changed.compareTo(from) > 0 && changed.compareTo(to) <= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Deletes a tree, without following links. */
  public static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
