package dev.pinstep.scoreboards;

import dev.pinstep.model.Host;
import java.util.Random;

/** The stimulus of a chip's test {@code random}: one move after another until its time is over. */
public final class Traffic {
  /** Makes the moves. */
  @FunctionalInterface
  public interface Source<H extends Host> {
    /**
     * Brings the chip up, and returns what makes the next move each time that it is run. Moves have
     * to let time pass.
     *
     * @param random the only source of chance that may be used
     * @param mayReact whether steps may depend on the clone's answers
     */
    Runnable start(H host, Random random, boolean mayReact);
  }

  private final Class<? extends Host> hostType;
  private final Source<Host> source;

  private Traffic(Class<? extends Host> hostType, Source<Host> source) {
    this.hostType = hostType;
    this.source = source;
  }

  /** Returns traffic that is written against a typed host API. */
  public static <H extends Host> Traffic of(Class<H> hostType, Source<H> source) {
    return new Traffic(
        hostType, (host, random, mayReact) -> source.start(hostType.cast(host), random, mayReact));
  }

  /** Returns the host API that the traffic is written against. */
  public Class<? extends Host> hostType() {
    return hostType;
  }

  /** Does {@link Source#start} on a host of that type. */
  public Runnable start(Host host, Random random, boolean mayReact) {
    return source.start(host, random, mayReact);
  }
}
