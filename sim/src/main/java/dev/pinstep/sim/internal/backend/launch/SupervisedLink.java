package dev.pinstep.sim.internal.backend.launch;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.sim.SimulatorException;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/** A link that ends its run when it closes or fails, and explains a failure to the user. */
final class SupervisedLink implements Link {
  private final Link link;
  private final SimulatorRun run;
  private final boolean signalAccess;
  private final int bestBatchCycles;
  private @Nullable SimulatorException failure;

  SupervisedLink(Link link, SimulatorRun run, boolean signalAccess, int bestBatchCycles) {
    this.link = link;
    this.run = run;
    this.signalAccess = signalAccess;
    this.bestBatchCycles = bestBatchCycles;
  }

  @Override
  public int inputWords() {
    return link.inputWords();
  }

  @Override
  public int outputWords() {
    return link.outputWords();
  }

  @Override
  public int capacity() {
    return link.capacity();
  }

  @Override
  public int bestBatchCycles() {
    return bestBatchCycles;
  }

  @Override
  public void send(long[] changes, int count, long endCycle) {
    try {
      link.send(changes, count, endCycle);
    } catch (BridgeException e) {
      throw explain(e);
    }
  }

  @Override
  public int receive(long[] into) {
    try {
      return link.receive(into);
    } catch (BridgeException e) {
      throw explain(e);
    }
  }

  @Override
  public void step(long[] inputs, long[] out) {
    try {
      link.step(inputs, out);
    } catch (BridgeException e) {
      throw explain(e);
    }
  }

  @Override
  public String read(String name) {
    Validate.validState(signalAccess, "this build has no signal access");
    try {
      return link.read(name);
    } catch (BridgeException e) {
      throw explain(e);
    }
  }

  @Override
  public void write(String name, String bits) {
    Validate.validState(signalAccess, "this build has no signal access");
    try {
      link.write(name, bits);
    } catch (BridgeException e) {
      throw explain(e);
    }
  }

  @Override
  public void close() {
    try {
      link.close();
    } catch (BridgeException e) {
      // A dropped batch hangs. As over the socket, that is no concern of whoever dropped it.
      run.finish(false);
    }
    run.finish(true);
  }

  private SimulatorException explain(BridgeException cause) {
    if (failure == null) {
      link.close();
      failure = run.explain(cause);
    }
    return failure;
  }
}
