package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Glass;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import org.jspecify.annotations.Nullable;

/** The outputs of the model or of the clone, and the panel that they drive. */
public final class OutputMonitor {
  public final Trace trace;
  public final Glass glass;
  private int watched;
  private long wantedAfter = Long.MAX_VALUE;
  private @Nullable Picture wanted;

  /** Wires a panel that has shown nothing yet. */
  public OutputMonitor(Conditions conditions) {
    trace = new Trace(conditions.chip().pins().outputWords());
    glass = conditions.chip().glass(conditions.dualScan());
  }

  /** Shows the glass the records that are new. */
  public void watch(Glass.Listener listener) {
    if (watched == trace.size()) {
      return;
    }
    glass.watch(
        trace,
        watched,
        (cycle, wholeSince) -> {
          if (wanted == null && wholeSince >= 0 && glass.lastFrameEnded(cycle) > wantedAfter) {
            wanted = glass.lastFrame();
          }
          listener.marked(cycle, wholeSince);
        });
    watched = trace.size();
  }

  /** Asks for the first whole frame that ends after a cycle to be kept. */
  public void keepFrameAfter(long cycle) {
    wantedAfter = cycle;
  }

  /** Makes a frame the picture from now on. */
  public void keep(Picture frame) {
    wanted = frame;
  }

  /** Tells whether a frame has been kept. */
  public boolean hasKeptFrame() {
    return wanted != null;
  }

  /** Returns the frame that was kept, or else what the panel shows in a cycle. */
  public Picture picture(long cycle) {
    return wanted == null ? glass.picture(cycle) : wanted;
  }

  /** Returns the outputs in a cycle, all unknown if it is no longer kept. */
  public Outputs at(long cycle) {
    Outputs outputs = new Outputs(trace.words());
    int record = trace.at(cycle);
    return record < 0 ? outputs : trace.read(record, outputs);
  }

  /** Forgets the outputs before a cycle. */
  public void dropBefore(long cycle) {
    int unseen = trace.size() - watched;
    trace.dropBefore(cycle);
    watched = trace.size() - unseen;
  }
}
