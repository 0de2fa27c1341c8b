package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.Link;
import java.nio.file.Path;
import java.util.function.Function;

/** A build in the cache, and its back end's way of starting it. */
record CachedBuild(Cache.Entry entry, Function<RunOptions, Link> starter) implements Build {
  @Override
  public Link start(RunOptions options) {
    return starter.apply(options);
  }

  @Override
  public Path log() {
    return entry.resolve(Workshop.LOG);
  }

  @Override
  public boolean cached() {
    return entry.cached();
  }
}
