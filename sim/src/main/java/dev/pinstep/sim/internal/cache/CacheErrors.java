package dev.pinstep.sim.internal.cache;

import dev.pinstep.model.InputException;
import java.io.IOException;
import java.nio.file.Path;

/** What a user is told when the cache cannot be read or written. */
public final class CacheErrors {
  private CacheErrors() {}

  /** Returns the error for a cache in a folder. */
  public static InputException cannotUse(Path cacheFolder, IOException cause) {
    return new InputException(
        "cannot use the build cache in %s (%s). Set PINSTEP_CACHE to a folder that you can write."
            .formatted(cacheFolder, cause),
        cause);
  }
}
