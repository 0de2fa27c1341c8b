package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.sim.internal.cache.BuildFolder;
import dev.pinstep.sim.internal.cache.Cache;
import java.nio.file.Path;
import java.util.function.Function;

/** A build in the cache, and its back end's way of starting it. */
public record CachedBuild(Cache.Entry entry, Function<RunOptions, Link> starter) implements Build {
  @Override
  public Link start(RunOptions options) {
    return starter.apply(options);
  }

  @Override
  public Path log() {
    return entry.resolve(BuildFolder.LOG);
  }

  @Override
  public boolean cached() {
    return entry.cached();
  }
}
