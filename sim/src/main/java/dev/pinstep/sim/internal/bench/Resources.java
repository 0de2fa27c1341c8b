package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.files.Drafts;
import dev.pinstep.sim.internal.cache.CacheErrors;
import dev.pinstep.sim.internal.cache.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Brings what is packed with a chip into the file system, where simulators can read it. */
public final class Resources {
  private static final String ROOT = "dev/pinstep/rtl/";

  private Resources() {}

  /** Reads a resource below {@code dev/pinstep/rtl} through the chip's own class loader. */
  public static Optional<byte[]> read(Chip chip, String name) {
    try (InputStream stream = chip.getClass().getClassLoader().getResourceAsStream(ROOT + name)) {
      return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a folder of the cache, named after its content, that holds the given files. Each file
   * appears whole or not at all, so any number of processes may do this at once.
   */
  public static Path unpack(Map<String, byte[]> files, Path cacheFolder) {
    Path folder = cacheFolder.toAbsolutePath().resolve("unpacked").resolve(digest(files));
    files.forEach((name, content) -> write(folder.resolve(name), content, cacheFolder));
    return folder;
  }

  private static void write(Path file, byte[] content, Path cacheFolder) {
    try {
      if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
        Drafts.replace(file, draft -> Files.write(draft, content));
      }
    } catch (IOException e) {
      throw CacheErrors.cannotUse(cacheFolder, e);
    }
  }

  private static String digest(Map<String, byte[]> files) {
    Fingerprint digest = new Fingerprint();
    new TreeMap<>(files).forEach((name, content) -> digest.add(name).add(content));
    return digest.finish();
  }
}
